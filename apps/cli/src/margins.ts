import { sensitivityInSteps, type Sensitivity } from "@ivpf/sensitivity";
import { CtrlC } from "./ctrl-c.js";
import { Progress } from "./progress.js";
import type { Query } from "./query.js";

/** Work of fewer milliseconds than this is not worth a thread to keep watch. */
const BRIEF = 100;

/** What a route rests on, with progress on a terminal. After Ctrl-C, it is what was found until then. */
export async function findMargins(
  { network, from, to, options }: Query,
  arcs: readonly number[] = [],
): Promise<Sensitivity | null> {
  const signal = new CtrlC();
  const progress = new Progress("margin");
  const steps = sensitivityInSteps(network, from, to, { ...options, arcs, signal });
  const start = Date.now();
  try {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (Date.now() > start + BRIEF) signal.listen();
      progress.update(step.value.done, step.value.total);
    }
  } finally {
    progress.clear();
    await signal.close();
  }
}
