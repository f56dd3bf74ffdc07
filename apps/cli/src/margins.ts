import { sensitivityInSteps, type Sensitivity } from "@ivpf/sensitivity";
import { setImmediate } from "node:timers/promises";
import { Progress } from "./progress.js";
import type { Query } from "./query.js";

/** How often to look up from the work, in milliseconds. */
const PAUSE = 100;

/** What a route rests on, with progress on a terminal. After Ctrl-C, it is what was found until then. */
export async function findMargins(
  { network, from, to, options }: Query,
  arcs: readonly number[] = [],
): Promise<Sensitivity | null> {
  const signal = { aborted: false };
  const abort = (): void => void (signal.aborted = true);
  const progress = new Progress("margin");
  const steps = sensitivityInSteps(network, from, to, { ...options, arcs, signal });
  let step = steps.next();
  process.once("SIGINT", abort);
  try {
    for (let due = Date.now() + PAUSE; !step.done; step = steps.next()) {
      if (Date.now() < due) continue;
      progress.update(step.value.done, step.value.total);
      await setImmediate();
      due = Date.now() + PAUSE;
    }
    return step.value;
  } finally {
    process.off("SIGINT", abort);
    progress.clear();
  }
}
