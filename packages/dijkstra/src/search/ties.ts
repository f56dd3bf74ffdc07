import type { Additive } from "@ivpf/numbers";
import { compare, type Ranking } from "@ivpf/ranking";
import { isM } from "../asking/usual-rankings.js";
import { backwardStar } from "../kernel/adjacency.js";
import { Branch } from "../kernel/branch.js";
import type { LabelSearch } from "../kernel/label-search.js";
import { extend, origin, type Label } from "../kernel/label.js";
import { Outlook } from "../kernel/outlook.js";
import { coordinatesBelow } from "../kernel/vector.js";

/** A label on a route, what the route costs from there on, and other ways to that node. */
type Joining = readonly [label: Label, rest: Additive, others: readonly Label[]];

/**
 * Tells whether the best routes of a finished search have rivals that rank the same. Any rival joins the best
 * route for the last time by some other arc, and the search has kept a label before that arc that is as good as
 * the rival's own beginning. So those labels are all that need be tried, and hardly ever is there more to search.
 */
export class Ties {
  /** For each label, the last one up to it that has twins: other ways to its node that rank the same. */
  readonly #twinned = new Map<Label, { readonly label: Label; readonly twins: readonly Label[] } | null>();

  constructor(
    private readonly search: LabelSearch,
    private readonly ranking: Ranking,
  ) {}

  rival(best: Label): boolean {
    const { search, ranking } = this;
    const ties = (additive: Additive): boolean => compare({ additive }, best, ranking) === 0;
    if (search.labelsAt(best.node).some((other) => other !== best && ties(other.additive))) return true;
    // Under the built-in rankings, a finite lead lasts, so routes that tie at the end tied where they met.
    const unfolded = isM(ranking) && ranking.order.key(best.additive) < 3 - 1e-6;
    const leadsLast =
      best.additive[2] < Infinity && (unfolded || (ranking.order.form ?? ranking.logGap) !== undefined);
    let doubtful = search.hopeless.some((additive) =>
      ranking.monotone ? compare({ additive }, best, ranking) <= 0 : !leadsLast,
    );

    for (const [joined, rest, others] of leadsLast ? this.#twinsAlong(best) : this.#allAlong(best)) {
      for (const other of others.filter(({ additive }) => ties(sum(additive, rest)))) {
        if (!makesLoop(other, best, joined)) return true;
        doubtful = true; // It ties by way of a loop that costs nothing, and may stand for a true rival.
      }
    }
    return doubtful && this.#searchForRival(best, ties);
  }

  *#allAlong(best: Label): Iterable<Joining> {
    const { additive } = this.search.setting.scope.network.arrays;
    let rest: Additive = [0, 0, 0, 0];
    for (let at = best; at.parent; at = at.parent) {
      yield [at, rest, this.#otherWaysTo(at)];
      rest = sum(rest, additive.subarray(4 * at.arc));
    }
  }

  *#twinsAlong(best: Label): Iterable<Joining> {
    for (let last = this.#lastTwinned(best); last; last = this.#lastTwinned(last.label.parent)) {
      yield [
        last.label,
        sum(
          best.additive,
          last.label.additive.map((x) => -x),
        ),
        last.twins,
      ];
    }
  }

  #lastTwinned(label: Label | null): { readonly label: Label; readonly twins: readonly Label[] } | null {
    const unknown: Label[] = [];
    let at = label;
    for (; at?.parent && !this.#twinned.has(at); at = at.parent) unknown.push(at);
    let last = (at && this.#twinned.get(at)) ?? null;
    for (const next of unknown.reverse()) {
      const twins = this.#otherWaysTo(next).filter(
        (other) => mayTie(other, next) && compare(other, next, this.ranking) === 0,
      );
      if (twins.length > 0) last = { label: next, twins };
      this.#twinned.set(next, last);
    }
    return last;
  }

  #otherWaysTo(label: Label): Label[] {
    const { network, closedArcs } = this.search.setting.scope;
    const { first, arc, other } = backwardStar(network);
    const ways: Label[] = [];
    for (let slot = first[label.node]; slot < first[label.node + 1]; slot++) {
      if (arc[slot] === label.arc || closedArcs?.[arc[slot]]) continue;
      for (const before of this.search.labelsAt(other[slot])) {
        ways.push(extend(network, before, arc[slot]));
      }
    }
    return ways;
  }

  /** Looks through all other routes, as for the second best. */
  #searchForRival(best: Label, ties: (additive: Additive) => boolean): boolean {
    const { scope, budget: whole } = this.search.setting;
    const { order } = this.ranking;
    let start = best;
    while (start.parent) start = start.parent;
    const [key, budget] = [order.key(best.additive), whole.part(1)];
    const outlook = new Outlook(order).aim(scope, start.node, best.node);
    return new Branch({ scope, target: best.node, order, outlook, budget }, origin(start.node))
      .without(best)
      .some((branch) => {
        while (branch.open && !branch.search.rulesOutRivalsOf(key) && budget.allowsMore()) {
          if (branch.step() && branch.arrivals.some(({ additive }) => ties(additive))) return true;
        }
        return false;
      });
  }
}

function sum(a: Additive, b: ArrayLike<number>): Additive {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]];
}

/** Not if one is the costlier in every coordinate, as most are. That is far quicker to see than their scores. */
function mayTie(other: Label, label: Label): boolean {
  return coordinatesBelow(label.additive, other.additive) !== 0b1111;
}

/** Whether a way to a label on a route has passed a node that the route comes to from there on. */
function makesLoop(way: Label, route: Label, joined: Label): boolean {
  const ahead = new Set([joined.node]);
  for (let at = route; at !== joined; at = at.parent as Label) ahead.add(at.node);
  for (let at = way.parent; at; at = at.parent) if (ahead.has(at.node)) return true;
  return false;
}
