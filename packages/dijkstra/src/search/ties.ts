import type { Additive } from "@ivpf/numbers";
import { compare, gargM, type Ranking } from "@ivpf/ranking";
import { backwardStar } from "../kernel/adjacency.js";
import { Branch } from "../kernel/branch.js";
import type { LabelSearch } from "../kernel/label-search.js";
import { extend, origin, type Label } from "../kernel/label.js";
import { Outlook } from "../kernel/outlook.js";

/**
 * Tells whether the best routes of a finished search have rivals that rank the same. Any rival joins the best
 * route for the last time by some other arc, and the search has kept a label before that arc that is as good as
 * the rival's own beginning. So those labels are all that need be tried, and hardly ever is there more to search.
 */
export class Ties {
  /** Whether a label, or one before it, has a twin: another way to its node that ranks the same. */
  readonly #twinned = new Map<Label, boolean>();

  constructor(
    private readonly search: LabelSearch,
    private readonly ranking: Ranking,
  ) {}

  rival(best: Label): boolean {
    const { search, ranking } = this;
    const ties = (additive: Additive): boolean => compare({ additive }, best, ranking) === 0;
    // Under the built-in rankings, a finite lead lasts, so routes that tie at the end tied where they met.
    const leadsLast =
      best.additive[2] < Infinity &&
      (ranking.order.form !== undefined || (ranking === gargM && best.additive[0] < 20));
    if (search.labelsAt(best.node).some((other) => other !== best && ties(other.additive))) return true;
    let doubtful = search.hopeless.some((additive) =>
      ranking.monotone ? compare({ additive }, best, ranking) <= 0 : !leadsLast,
    );

    const after = new Set<number>();
    let rest: Additive = [0, 0, 0, 0];
    for (let at = best; at.parent && (!leadsLast || this.#isTwinned(at)); at = at.parent) {
      after.add(at.node);
      for (const other of this.#otherWaysTo(at)) {
        if (!ties(sum(other.additive, rest))) continue;
        if (!passesAny(other.parent, after)) return true;
        doubtful = true; // It ties by way of a loop that costs nothing, and may stand for a true rival.
      }
      rest = sum(rest, search.setting.scope.network.arrays.additive.subarray(4 * at.arc));
    }
    return doubtful && this.#searchForRival(best, ties);
  }

  #isTwinned(label: Label): boolean {
    const unknown: Label[] = [];
    let at: Label | null = label;
    for (; at?.parent && !this.#twinned.has(at); at = at.parent) unknown.push(at);
    let twinned = (at && this.#twinned.get(at)) ?? false;
    for (const next of unknown.reverse()) {
      twinned ||= this.#otherWaysTo(next).some((other) => compare(other, next, this.ranking) === 0);
      this.#twinned.set(next, twinned);
    }
    return twinned;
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

function passesAny(label: Label | null, nodes: ReadonlySet<number>): boolean {
  for (let at = label; at; at = at.parent) if (nodes.has(at.node)) return true;
  return false;
}
