import { Walk, Network } from "@ivpf/graph";
import { Ranking } from "@ivpf/ranking";
import { Ivpfn, Additive } from "@ivpf/numbers";
interface Note {
    readonly code: string;
    readonly message: string;
}
type Method = "exact" | "dijkstra";
interface Avoid {
    readonly nodes?: readonly string[];
    readonly arcs?: readonly (number | readonly [
        string,
        string
    ])[];
}
interface ExactOptions {
    readonly ranking?: Ranking | string;
    readonly avoid?: Avoid;
    readonly budget?: number;
    readonly signal?: {
        readonly aborted: boolean;
    };
}
interface SearchOptions extends ExactOptions {
    readonly method?: Method;
}
interface RankedWalk extends Walk {
    readonly ranking: string;
    readonly score: number;
}
interface Route extends RankedWalk {
    readonly method: Method;
    readonly optimal: boolean;
    readonly notes: readonly Note[];
    readonly algebra?: {
        readonly rung: number;
        readonly sum: string;
    };
    readonly shared?: number;
}
interface RouteList {
    readonly routes: readonly Route[];
    readonly complete: boolean;
    readonly notes: readonly Note[];
}
interface AlternativesOptions extends ExactOptions {
    readonly count?: number;
    readonly overlap?: number;
}
declare function alternatives(network: Network, from: string, to: string, options?: AlternativesOptions): RouteList;
type Verdict = "same" | "tied" | "worse" | "dominated" | "better";
declare function judge(route: Walk, best: Route, ranking: Ranking): Verdict;
interface ComparisonOptions extends Omit<ExactOptions, "ranking"> {
    readonly rankings?: readonly (Ranking | string)[];
}
interface Comparison {
    readonly ranking: Ranking;
    readonly exact: Route;
    readonly dijkstra: Route;
    readonly verdict: Verdict;
}
declare function compareRankings(network: Network, from: string, to: string, options?: ComparisonOptions): Comparison[];
interface Candidate {
    readonly arc: number;
    readonly from: string;
    readonly to: string;
    readonly cost: Ivpfn;
    readonly additive: Additive;
    readonly score: number;
}
interface Iteration {
    readonly number: number;
    readonly settled: readonly string[];
    readonly candidates: readonly Candidate[];
    readonly choice: Candidate;
}
interface TreeOptions {
    readonly ranking?: Ranking | string;
    readonly to?: string;
    readonly avoid?: Avoid;
}
interface Tree {
    readonly source: string;
    readonly ranking: Ranking;
    readonly avoid: Avoid;
    readonly settled: readonly string[];
    predecessor(node: string): string | null;
    costTo(node: string): Ivpfn | null;
    additiveTo(node: string): Additive | null;
    routeTo(node: string): Route | null;
    iterations(): Iterable<Iteration>;
    candidateCount(): number;
}
declare function dijkstra(network: Network, from: string, options?: TreeOptions): Tree;
declare class SearchError extends Error {
    readonly name = "SearchError";
}
interface MatrixOptions extends SearchOptions {
    readonly from?: string | readonly string[];
}
interface MatrixRow {
    readonly from: string;
    readonly to: string;
    readonly route: Route | null;
}
declare function matrix(network: Network, options?: MatrixOptions): Iterable<MatrixRow>;
interface Violation extends Candidate {
    readonly heldCost: Ivpfn;
    readonly heldScore: number;
}
declare function optimalityViolations(network: Network, costs: Tree | ReadonlyMap<string, Ivpfn>, options?: {
    readonly ranking?: Ranking | string;
}): Violation[];
declare function rankRoute(network: Network, path: readonly string[], { ranking }?: Pick<ExactOptions, "ranking">): RankedWalk;
declare function shortestPath(network: Network, from: string, to: string, options?: SearchOptions): Route | null;
declare function tradeoffs(network: Network, from: string, to: string, options?: ExactOptions): RouteList;
interface Variations {
    readonly route: Route;
    readonly ranking: Ranking;
    without(arc: number): Route | null;
    withCost(arc: number, additive: Additive): Route;
}
declare function variations(network: Network, from: string, to: string, options?: ExactOptions): Variations | null;
export {
    type AlternativesOptions,
    type Avoid,
    type Candidate,
    type Comparison,
    type ComparisonOptions,
    type ExactOptions,
    type Iteration,
    type MatrixOptions,
    type MatrixRow,
    type Method,
    type Note,
    type RankedWalk,
    type Route,
    type RouteList,
    SearchError,
    type SearchOptions,
    type Tree,
    type TreeOptions,
    type Variations,
    type Verdict,
    type Violation,
    alternatives,
    compareRankings,
    dijkstra,
    judge,
    matrix,
    optimalityViolations,
    rankRoute,
    shortestPath,
    tradeoffs,
    variations,
};
