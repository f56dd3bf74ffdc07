import type { Additive } from "@ivpf/numbers";
import { compare, type Ranking } from "@ivpf/ranking";
import { isM } from "../asking/usual-rankings.js";
import { backwardStar } from "../kernel/adjacency.js";
import { Branch } from "../kernel/branch.js";
import type { Budget } from "../kernel/budget.js";
import type { LabelSearch } from "../kernel/label-search.js";
import { extend, origin, type Label } from "../kernel/label.js";
import { Outlook } from "../kernel/outlook.js";
import { coordinatesBelow } from "../kernel/vector.js";

/** A label with other ways to its node that rank the same. */
interface Twinned {
  readonly label: Label;
  readonly twins: readonly Label[];
}

/** Is asked of another way to a label on a route, with what the route costs from there on. */
type WayTest = (other: Label, joined: Label, rest: Additive) => boolean;

/**
 * Tells whether the best routes of a finished search have rivals that rank the same. Any rival joins the best
 * route for the last time by some other arc, and the search has kept a label before that arc that is as good as
 * the rival's own beginning. So those labels are all that need be tried, and hardly ever is there more to search.
 */
export class Ties {
  /** For each label, the last one up to it that has twins. */
  readonly #twinned = new Map<Label, Twinned | null>();

  constructor(
    private readonly search: LabelSearch,
    private readonly ranking: Ranking,
    /** What a search for a rival may spend. */
    private readonly budget: Budget = search.setting.budget,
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

    const isRival = (other: Label, joined: Label, rest: Additive): boolean => {
      if (!ties(sum(other.additive, rest))) return false;
      if (!makesLoop(other, best, joined)) return true;
      doubtful = true; // It ties by way of a loop that costs nothing, and may stand for a true rival.
      return false;
    };
    if (leadsLast ? this.#someTwin(best, isRival) : this.#someWay(best, isRival)) return true;
    return doubtful && this.#searchForRival(best, ties);
  }

  #someWay(best: Label, test: WayTest): boolean {
    const { additive } = this.search.steps;
    let rest: Additive = [0, 0, 0, 0];
    for (let at = best; at.parent; at = at.parent) {
      for (const other of this.#otherWaysTo(at)) if (test(other, at, rest)) return true;
      rest = sum(rest, additive.subarray(4 * at.arc));
    }
    return false;
  }

  #someTwin(best: Label, test: WayTest): boolean {
    for (let last = this.#lastTwinned(best); last; last = this.#lastTwinned(last.label.parent)) {
      const rest = difference(best.additive, last.label.additive);
      for (const twin of last.twins) if (test(twin, last.label, rest)) return true;
    }
    return false;
  }

  #lastTwinned(label: Label | null): Twinned | null {
    const known = label?.parent ? this.#twinned.get(label) : null;
    if (known !== undefined) return known;
    const unknown: Label[] = [];
    let at = label;
    for (; at?.parent && !this.#twinned.has(at); at = at.parent) unknown.push(at);
    let last = (at && this.#twinned.get(at)) ?? null;
    for (const next of unknown.reverse()) {
      const twins = this.#otherWaysTo(
        next,
        (other) => mayTie(other, next) && compare(other, next, this.ranking) === 0,
      );
      if (twins.length > 0) last = { label: next, twins };
      this.#twinned.set(next, last);
    }
    return last;
  }

  #otherWaysTo(label: Label, wanted?: (way: Label) => boolean): Label[] {
    const { network, closedArcs } = this.search.setting.scope;
    const { first, arc, other } = backwardStar(network);
    const ways: Label[] = [];
    for (let slot = first[label.node]; slot < first[label.node + 1]; slot++) {
      if (arc[slot] === label.arc || closedArcs?.[arc[slot]]) continue;
      for (const before of this.search.labelsAt(other[slot])) {
        const way = extend(this.search.steps, before, arc[slot]);
        if (!wanted || wanted(way)) ways.push(way);
      }
    }
    return ways;
  }

  /** Looks through all other routes, as for the second best. */
  #searchForRival(best: Label, ties: (additive: Additive) => boolean): boolean {
    const { scope } = this.search.setting;
    const { order } = this.ranking;
    let start = best;
    while (start.parent) start = start.parent;
    const [key, budget] = [order.key(best.additive), this.budget.part(1)];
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

function difference(a: Additive, b: Additive): Additive {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3]];
}

/** Not if one is the costlier in every coordinate, as most are. That is far quicker to see than their scores. */
function mayTie(other: Label, label: Label): boolean {
  return coordinatesBelow(label.additive, other.additive) !== 0b1111;
}

/** Whether a way to a label on a route has passed a node that the route comes to from there on. */
function makesLoop(way: Label, route: Label, joined: Label): boolean {
  // What the way shares with the route lies behind, so only the rest of it matters.
  const aside = new Set<number>();
  for (let at = way.parent, shared = joined; at; at = at.parent) {
    while (shared.length > at.length) shared = shared.parent as Label;
    if (at === shared && at !== joined) break;
    aside.add(at.node);
  }
  for (let at = route; at !== joined; at = at.parent as Label) if (aside.has(at.node)) return true;
  return aside.has(joined.node);
}
