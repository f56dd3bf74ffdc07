import type { Network } from "@ivpf/graph";
import { builtInRankings, type Ranking } from "@ivpf/ranking";
import { judge, type Verdict } from "./judge.js";
import { paperRankingOf, type ExactOptions } from "./asking/options.js";
import type { Route } from "./answers/route.js";
import { shortestPath } from "./shortest-path.js";

export interface ComparisonOptions extends Omit<ExactOptions, "ranking"> {
  /** Rankings or their names; every built-in one by default. Each has the whole budget. */
  readonly rankings?: readonly (Ranking | string)[];
}

export interface Comparison {
  readonly ranking: Ranking;
  readonly exact: Route;
  readonly dijkstra: Route;
  /** How Algorithm 1's route stands beside the exact one. */
  readonly verdict: Verdict;
}

/** Each ranking's route under both methods. Empty when there is no route. */
export function compareRankings(
  network: Network,
  from: string,
  to: string,
  options: ComparisonOptions = {},
): Comparison[] {
  return (options.rankings ?? builtInRankings).flatMap((asked) => {
    const ranking = paperRankingOf(network, { ranking: asked });
    const exact = shortestPath(network, from, to, { ...options, ranking, method: "exact" });
    const dijkstra = shortestPath(network, from, to, { ...options, ranking, method: "dijkstra" });
    return exact && dijkstra ? { ranking, exact, dijkstra, verdict: judge(dijkstra, exact, ranking) } : [];
  });
}
