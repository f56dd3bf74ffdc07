import * as search from "@ivpf/dijkstra";
import type { Route, RouteList, Verdict } from "@ivpf/dijkstra";
import type { Walk } from "@ivpf/graph";
import { algebra, type Additive } from "@ivpf/numbers";
import {
  examineRanking,
  gargM,
  rankingNamed,
  rankingUnder,
  scoreAccuracy,
  type Ranking,
} from "@ivpf/ranking";
import { auditReport, describeRoute, explainVerdict, render, type Description } from "@ivpf/report";
import type { Settings } from "../work/work.js";
import { avoid, network } from "./loaded.js";

export interface Question extends Settings {
  readonly from: string;
  readonly to: string;
}

export interface Answer extends Route {
  readonly legs: readonly Leg[];
  /** On a map whose streets have names; otherwise none. */
  readonly stretches: readonly Description[];
  /** Its length in words, or "". */
  readonly distance: string;
}

/** The cost of a route up to the end of one of its legs, scored by the route's ranking, by M and by S. */
export interface Leg extends Pick<Walk, "cost" | "additive"> {
  readonly score: number;
  readonly m: number;
  readonly s: number;
}

/** The other method's route, where it is another one. */
export interface Rival {
  readonly route: Route;
  readonly explanation: string;
}

export interface RankingRow {
  readonly ranking: string;
  readonly exact: Route;
  readonly dijkstra: Route;
  readonly verdict: Verdict;
}

export function route({ from, to, ranking, method }: Question): Answer | null {
  const found = search.shortestPath(network, from, to, { ranking, method, avoid });
  if (!found) return null;
  const { stretches, length: distance } = describeRoute(network, found);
  const byStreet = network.survey.space && stretches.some(({ name }) => name);
  return { ...found, legs: legsOf(found), distance, stretches: byStreet ? stretches : [] };
}

function legsOf({ arcs, ranking }: Route): Leg[] {
  const rankings = [ranking, gargM.name, scoreAccuracy.name].map(rankingFor);
  const { fromAdditive } = network.algebra ?? algebra();
  let additive: Additive = [0, 0, 0, 0];
  return arcs.map((arc) => {
    const next = (i: number): number => additive[i] + network.arrays.additive[4 * arc + i];
    additive = [next(0), next(1), next(2), next(3)];
    const cost = fromAdditive(additive);
    const [score, m, s] = rankings.map((each) => each.score(cost, additive));
    return { cost, additive, score, m, s };
  });
}

export function rival({ from, to, ranking: asked, method }: Question): Rival | null {
  const shown = search.shortestPath(network, from, to, { ranking: asked, method, avoid });
  if (!shown) return null;
  const ranking = rankingFor(shown.ranking);
  const otherMethod = method === "exact" ? "dijkstra" : "exact";
  const other = search.shortestPath(network, from, to, { ranking, method: otherMethod, avoid });
  if (!other) return null;
  const [exact, dijkstra] = method === "exact" ? [shown, other] : [other, shown];
  const explanation = explainVerdict(search.judge(dijkstra, exact, ranking), dijkstra, exact, {
    network,
    ranking,
  });
  return explanation ? { route: other, explanation } : null;
}

export function alternatives({ from, to, ranking }: Question, count: number, overlap?: number): RouteList {
  return search.alternatives(network, from, to, { ranking, count, overlap, avoid });
}

export function tradeoffs({ from, to, ranking }: Question): RouteList {
  return search.tradeoffs(network, from, to, { ranking, avoid });
}

export function comparison({ from, to }: Question, rankings: readonly string[]): RankingRow[] {
  const rows = search.compareRankings(network, from, to, { rankings, avoid });
  return rows.map((row) => ({ ...row, ranking: row.ranking.name }));
}

/** A ranking's flaws, as markup. */
export function audit(name: string): string {
  const ranking = rankingFor(name);
  return render(auditReport(ranking, examineRanking(ranking)), { format: "html", title: null });
}

function rankingFor(name: string): Ranking {
  return rankingUnder(rankingNamed(name), network.algebra);
}
