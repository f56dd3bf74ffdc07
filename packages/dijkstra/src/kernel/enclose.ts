import type { Additive } from "@ivpf/numbers";
import type { Order } from "@ivpf/ranking";
import type { Scope } from "./adjacency.js";
import type { Budget } from "./budget.js";
import { Distances } from "./distances.js";
import { labelAlong } from "./label.js";
import { weighted } from "./vector.js";

export type Terms = NonNullable<Order["terms"]>;

export interface Box {
  readonly low: Additive;
  readonly high: Additive;
}

/** Sums of terms that differ by this share of the greatest are told apart. That is far more than a tie or rounding. */
const SLACK = 1e-8;
/** A box is small enough once its chords err by this share of the greatest sum. */
const CLOSE = 1e-3;
const MOST_BOXES = 400;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const each = (make: (i: number) => number): Additive => [make(0), make(1), make(2), make(3)];

/**
 * A small box that holds the cost of the best route and of any that ties with it. No route costs less than `least`.
 *
 * Within a box a convex term lies under its chord. The chords add up to one length for each arc, so an ordinary
 * shortest route bounds all routes that end in the box. Boxes are halved, and dropped once they cannot match a known route.
 */
export function enclose(
  { scope, source, target, budget }: { scope: Scope; source: number; target: number; budget: Budget },
  terms: Terms,
  least: Additive,
): { box: Box; margin: number } {
  const margin = SLACK * sum(terms(least));
  const open: Box[] = [{ low: least, high: each(() => Infinity) }];
  const small: (Box & { bound: number })[] = [];
  let toMatch = 0;
  for (let tried = 0; open.length > 0 && tried < MOST_BOXES && budget.allowsMore(); tried++) {
    const { low, high } = open.shift() as Box;
    const middle = each((i) => Math.min((low[i] + high[i]) / 2, 2 * low[i] || 1));
    const [top, bottom, between] = [low, high, middle].map(terms);
    if (sum(top) < toMatch) continue;
    const slopes = each((i) => Math.max((top[i] - bottom[i]) / (high[i] - low[i]), 0) || 0);
    const distances = new Distances(scope, target, slopes);
    distances.reach(source);
    const arcs = distances.arcsFrom(source);
    if (arcs)
      toMatch = Math.max(toMatch, sum(terms(labelAlong(scope.network, source, arcs).additive)) - margin);
    const bound = sum(top) + weighted(slopes, low) - distances.atLeast(source);
    if (bound < toMatch) continue;

    const errors = each((i) =>
      high[i] < Infinity ? top[i] - slopes[i] * (middle[i] - low[i]) - between[i] : top[i],
    );
    const worst = errors.indexOf(Math.max(...errors));
    const cut = (side: Additive): Additive => each((i) => (i === worst ? middle[i] : side[i]));
    if (sum(errors) > (CLOSE / SLACK) * margin) open.push({ low, high: cut(high) }, { low: cut(low), high });
    else small.push({ low, high, bound });
  }
  const kept = [...open, ...small.filter(({ bound }) => !(bound < toMatch))];
  const box = {
    low: each((i) => Math.min(...kept.map(({ low }) => low[i]))),
    high: each((i) => Math.max(...kept.map(({ high }) => high[i]))),
  };
  return { box, margin };
}
