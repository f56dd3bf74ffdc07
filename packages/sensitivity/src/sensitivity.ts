import { variations, type Note } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import { isRated, voicesOf } from "@ivpf/survey";
import { arcMargin } from "./arc-margin.js";
import { disagreements } from "./disagreements.js";
import type { ArcMargin, RuleMargin, Sensitivity, SensitivityOptions, VoiceEffect } from "./result.js";
import { ruleMargin } from "./rule-margin.js";
import { voiceEffect } from "./voice-effect.js";
import { whatIf } from "./what-if.js";

/** In a network of up to this many arcs, every arc gets a margin. */
const SMALL = 500;

/** What would change the best route between two nodes, or null when there is none. Each search has the whole budget. */
export function sensitivity(
  network: Network,
  from: string,
  to: string,
  options: SensitivityOptions = {},
): Sensitivity | null {
  const steps = sensitivityInSteps(network, from, to, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The same work, pausing before each arc, rule and rater to say how far it has come. */
export function* sensitivityInSteps(
  network: Network,
  from: string,
  to: string,
  options: SensitivityOptions = {},
): Generator<{ readonly done: number; readonly total: number }, Sensitivity | null> {
  const asked = options.arcs ?? [];
  for (const arc of asked) network.arc(arc); // throws for a position that the network does not have
  const varied = variations(network, from, to, options);
  if (!varied) return null;
  const { route, ranking } = varied;

  const arcs: ArcMargin[] = [];
  const rules: RuleMargin[] = [];
  const raters: (VoiceEffect & { rater: string })[] = [];
  const criteria: (VoiceEffect & { criterion: string })[] = [];
  const tasks: (() => unknown)[] = [];
  if (isRated(network)) {
    const trial = whatIf(network, route, options);
    const voices = voicesOf(network.survey);
    network.survey.rules?.forEach((_, rule) =>
      tasks.push(() => rules.push(ruleMargin(network, rule, trial))),
    );
    for (const rater of voices.raters)
      tasks.push(() => raters.push({ rater, ...voiceEffect(network, rater, voices.raters, trial) }));
    for (const criterion of voices.criteria) {
      tasks.push(() =>
        criteria.push({ criterion, ...voiceEffect(network, criterion, voices.criteria, trial) }),
      );
    }
  }
  const onRoute = new Set(route.arcs);
  for (const arc of new Set([
    ...onRoute,
    ...asked,
    ...(network.arcCount <= SMALL ? network.arrays.tail.keys() : []),
  ])) {
    tasks.push(() => arcs.push(arcMargin(network, varied, arc, onRoute.has(arc))));
  }

  let done = 0;
  for (const task of tasks) {
    yield { done, total: tasks.length };
    if (options.signal?.aborted) break;
    task();
    done++;
  }

  const effects = [...raters, ...criteria];
  const near = [
    ...arcs.flatMap((it) => (it.onRoute ? (it.instead?.arcs ?? []) : [])),
    ...effects.flatMap((it) => [...it.whenWithout.takes, ...it.whenAlone.takes]),
  ];
  const byEffect = (a: VoiceEffect, b: VoiceEffect): number =>
    b.whenWithout.share - a.whenWithout.share || b.whenAlone.share - a.whenAlone.share;
  const complete = done === tasks.length;
  const proven = [...arcs, ...rules, ...effects].every((it) => it.proven);
  return {
    route,
    arcs: arcs.sort((a, b) => room(a) - room(b) || +b.onRoute - +a.onRoute),
    rules: rules.sort((a, b) => fragility(b) - fragility(a)),
    raters: raters.sort(byEffect),
    criteria: criteria.sort(byEffect),
    disagreements: effects.length > 0 && isRated(network) ? disagreements(network, onRoute, near) : [],
    complete,
    notes: [
      ...(ranking.monotone ? [] : [scanned(ranking.name)]),
      ...(proven ? [] : [UNPROVEN]),
      ...(complete ? [] : [CANCELLED]),
    ],
  };
}

/** How far an arc's cost may move, the same for a half as for a double. */
function room({ factor }: ArcMargin): number {
  return factor === null ? Infinity : Math.min(Math.abs(Math.log(factor)), Number.MAX_VALUE);
}

/** Higher for fewer words away and, after that, for more of the route. */
function fragility({ whenUp, whenDown }: RuleMargin): number {
  return Math.max(
    ...[whenUp, whenDown].map((change) => (change ? change.share / 2 - change.steps : -Number.MAX_VALUE)),
  );
}

function scanned(ranking: string): Note {
  const message = `Since ${ranking} is not known to be monotone, each factor is the first that a scan found, and the route may change at others too.`;
  return { code: "scanned", message };
}

const UNPROVEN: Note = {
  code: "not-proven",
  message:
    "Some searches stopped early, and what rests on them is marked as not proven. A larger budget may prove it.",
};
const CANCELLED: Note = {
  code: "cancelled",
  message: "The work was cancelled, so some arcs, rules or raters are missing.",
};
