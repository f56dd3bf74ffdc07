import type { Ranking } from "@ivpf/ranking";
import { choose } from "../kernel/choose.js";
import { convexLead } from "../kernel/convex-lead.js";
import { enclose } from "../kernel/enclose.js";
import { arcsTo, growTree } from "../kernel/grow-tree.js";
import { LabelSearch, type Setting } from "../kernel/label-search.js";
import { labelAlong, origin, type Label } from "../kernel/label.js";
import { Outlook } from "../kernel/outlook.js";
import { Ties } from "./ties.js";
import type { Note } from "../answers/notes.js";
import { stopNote, type Query } from "../asking/query.js";

export interface Best {
  readonly label: Label;
  /** Why the route is not proven best, if it is not. */
  readonly doubt?: Note;
  /** For a proven route, works out whether another ranks the same. */
  readonly isTied?: () => boolean;
}

export interface Known {
  /** The answer under this very ranking, if it has been found already. */
  readonly best?: Best;
  /** Some good route, to fall back on. */
  readonly fallback?: Best;
  /** Lower bounds that hold for this query, such as those of a network whose costs are no higher. */
  readonly outlook?: Outlook;
}

/** The part of the budget that a search gets before convex terms, if there are any, are put to use. */
const BY_DOMINANCE = 1 / 100;

/** The best-ranked route among those that no other dominates, or null when there is no route. */
export function findBest(
  query: Query,
  { ranking, ...known }: Known & { readonly ranking: Ranking },
): Best | null {
  if (known.best) return known.best;
  const { scope, source, target, budget } = query;
  const { order } = ranking;
  const outlook = known.outlook ?? new Outlook(order).aim(scope, source, target);
  if (hasNoRoute(query, outlook)) return null;

  const setting = { scope, target, order, outlook, budget };
  // Where all four terms count, as under Dombi's sum, dominance alone can leave far too many labels.
  let { search, label, key } = searchWith(
    order.terms ? { ...setting, budget: budget.part(BY_DOMINANCE) } : setting,
    source,
    ranking,
  );
  if (order.terms && !search.rulesOutRivalsOf(key)) {
    const { box, margin } = enclose(query, order.terms, [...outlook.bestCase(source, [0, 0, 0, 0])]);
    ({ search, label, key } = searchWith(
      { ...setting, lead: convexLead(order.terms, box, margin) },
      source,
      ranking,
    ));
  }
  if (search.rulesOutRivalsOf(key)) return label ? proven(label, new Ties(search, ranking, budget)) : null;
  const found = [...search.labelsAt(target), ...quickRoutes(query, ranking, outlook)];
  if (known.fallback) found.push(known.fallback.label);
  if (found.length === 0) return null;
  return { label: choose(found, ranking) as Label, doubt: stopNote(budget) };
}

function searchWith(
  setting: Setting,
  source: number,
  ranking: Ranking,
): { search: LabelSearch; label?: Label; key: number } {
  const { target, budget } = setting;
  const search = new LabelSearch(setting, origin(source));
  let label: Label | undefined = search.labelsAt(target)[0];
  let key = Infinity;
  while (!search.rulesOutRivalsOf(key) && budget.allowsMore()) {
    if (!search.step()) continue;
    label = choose(search.labelsAt(target), ranking, budget);
    key = label ? ranking.order.key(label.additive) : Infinity;
  }
  return { search, label, key };
}

export function proven(label: Label, ties: Ties): Best {
  return { label, isTied: () => ties.rival(label) };
}

export function hasNoRoute({ scope, source }: Query, outlook: Outlook): boolean {
  return scope.closedNodes.has(source) || outlook.isCutOff(source);
}

/** Good routes that cost little to find, for a search that had to stop early. */
export function quickRoutes(
  { scope, source, target, budget }: Query,
  ranking: Ranking,
  outlook: Outlook,
): Label[] {
  const routes = outlook.routesSeen(source).filter((arcs) => !arcs.some((arc) => scope.closedArcs?.[arc]));
  if (budget.stop !== "cancelled" || routes.length === 0) {
    const tree = growTree(scope, source, ranking.order, target);
    const arcs = arcsTo(tree, scope.network.arrays.tail, target);
    if (arcs) routes.push(arcs);
  }
  return routes.map((arcs) => labelAlong(scope.network, source, arcs));
}
