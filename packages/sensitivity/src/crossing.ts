import type { Route } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import type { Additive } from "@ivpf/numbers";
import { compare, type Ranking } from "@ivpf/ranking";

/** Two fixed routes, of which only one takes the arc whose cost varies. */
export interface Race {
  readonly network: Network;
  readonly ranking: Ranking;
  readonly arc: number;
  readonly cost: Additive;
  readonly through: Route;
  readonly around: Route;
}

/** Past this multiple, an arc that has not been given up never will be. */
const LARGEST = 1e30;
const SMALLEST = 1e-12;

/** k·x, where no times even an infinite cost is nothing. */
export function times(k: number, x: Additive): Additive {
  return k === 0 ? [0, 0, 0, 0] : [k * x[0], k * x[1], k * x[2], k * x[3]];
}

/** The first multiple of the arc's cost, from `least` up to `most`, at which the route through it loses. */
export function crossing(
  { network, ranking, arc, cost, through, around }: Race,
  least: number,
  most: number,
): number | null {
  const rest = [0, 0, 0, 0];
  for (const other of through.arcs) {
    for (let i = 0; i < 4 && other !== arc; i++) rest[i] += network.arrays.additive[4 * other + i];
  }
  const loses = (k: number): boolean => {
    const own = times(k, cost);
    const additive: Additive = [rest[0] + own[0], rest[1] + own[1], rest[2] + own[2], rest[3] + own[3]];
    // As in the search: dominance, then the ranking, then the fewer and the earlier arcs.
    const dominance = +dominates(around.additive, additive) - +dominates(additive, around.additive);
    return (dominance || compare({ additive }, around, ranking) || byShape(through, around)) > 0;
  };
  const stride = ranking.monotone ? 16 : 1.1;
  for (let low = least; low < Math.min(most, LARGEST);) {
    const high = Math.min(Math.max(low * stride, SMALLEST), most);
    if (loses(high)) return tidy(low === 0 ? 0 : bisect(low, high, loses, 1e-13));
    low = high;
  }
  return null;
}

/** The point between `low` and `high` from which a test holds, as it does at `high`. */
export function bisect(low: number, high: number, holds: (k: number) => boolean, precision: number): number {
  while (high - low > precision * Math.max(high, SMALLEST)) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The digits past these come from the allowance for rounding, and would make a tie 1.000000000002. */
function tidy(factor: number): number {
  return Number(factor.toPrecision(10));
}

function dominates(a: Additive, b: Additive): boolean {
  const below = (x: number, y: number): boolean => x * (1 + 1e-12) < y;
  return a.some((x, i) => below(x, b[i])) && !b.some((x, i) => below(x, a[i]));
}

function byShape({ arcs: a }: Route, { arcs: b }: Route): number {
  const fork = a.findIndex((arc, leg) => arc !== b[leg]);
  return a.length - b.length || a[fork] - b[fork];
}
