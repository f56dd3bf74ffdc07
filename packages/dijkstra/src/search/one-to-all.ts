import type { Order, Ranking } from "@ivpf/ranking";
import { findBest, proven, type Best } from "./best-route.js";
import { Ties } from "./ties.js";
import { forwardStar, type Scope } from "../kernel/adjacency.js";
import type { Budget } from "../kernel/budget.js";
import { choose } from "../kernel/choose.js";
import { arcsTo, growTree, type TreeData } from "../kernel/grow-tree.js";
import { LabelSearch } from "../kernel/label-search.js";
import { labelAlong, origin, type Label } from "../kernel/label.js";
import { Outlook } from "../kernel/outlook.js";
import { ASCENDING } from "../kernel/vector.js";
import { usualRankings } from "../asking/usual-rankings.js";
import { stopNote } from "../asking/query.js";

/** Runs one exact search that serves every target, and returns a way to read the answers. */
export function searchToAll(
  scope: Scope,
  source: number,
  ranking: Ranking,
  newBudget: () => Budget,
): (target: number) => Best | null {
  const { network } = scope;
  const { order } = ranking;
  const budget = newBudget();
  // Allowing for an infinite key would slow every target for the sake of a few, so those are searched singly.
  const infinite = forwardStar(network).infinite.map((may, i) => may && !makesKeyInfinite(order, i));
  const search = new LabelSearch(
    { scope, target: -1, order, outlook: new Outlook(order), budget, infinite },
    origin(source),
  );
  while (!search.finished && budget.allowsMore()) search.step();

  const ties = new Ties(search, ranking);
  let tree: TreeData | undefined;
  return (target) => {
    const label = choose(search.labelsAt(target), ranking);
    if (!label && search.finished) return null;
    const key = label ? order.key(label.additive) : Infinity;
    if (label && !(order.form && key === Infinity) && search.rulesOutRivalsOf(key))
      return proven(label, ties);
    // Under a monotone ranking, a search aimed at one target needs far fewer labels than one to all.
    if (ranking.monotone) return findBest({ scope, source, target, budget: newBudget() }, { ranking });

    const arcs = arcsTo(
      (tree ??= growTree(scope, source, usualRankings(network).s.order)),
      network.arrays.tail,
      target,
    );
    if (!arcs) return null;
    const found = [...search.labelsAt(target), labelAlong(network, source, arcs)];
    return { label: choose(found, ranking) as Label, doubt: stopNote(budget) };
  };
}

/** Whether every cost that is infinite in coordinate i has an infinite key. */
function makesKeyInfinite({ form, key }: Order, i: number): boolean {
  const from = (j: number): number => (ASCENDING.indexOf(j) >= ASCENDING.indexOf(i) ? Infinity : 0);
  return form !== undefined && key([from(0), from(1), from(2), from(3)]) === Infinity;
}
