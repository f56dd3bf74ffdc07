import { findNode, type Network } from "@ivpf/graph";
import { gargM, isRanking, rankingNamed, rankingUnder, type Ranking } from "@ivpf/ranking";
import { SearchError } from "./errors.js";

/** `exact` proves its route best. `dijkstra` is the paper's Algorithm 1, which can miss it. */
export type Method = "exact" | "dijkstra";

/** Parts of the network that no route may use. */
export interface Avoid {
  readonly nodes?: readonly string[];
  /** An arc's position, or `[from, to]` for every arc in that direction. */
  readonly arcs?: readonly (number | readonly [string, string])[];
}

export interface ExactOptions {
  /** A ranking, the name of a built-in one, or "auto" (the default). */
  readonly ranking?: Ranking | string;
  readonly avoid?: Avoid;
  /** The most work to do, in steps. A step is about one partial route extended by one arc. */
  readonly budget?: number;
  /** Polled while searching. An AbortSignal fits, and so does a getter that watches the clock. */
  readonly signal?: { readonly aborted: boolean };
}

export interface SearchOptions extends ExactOptions {
  readonly method?: Method;
}

export function methodOf({ method = "exact" }: SearchOptions): Method {
  if (method === "exact" || method === "dijkstra") return method;
  throw new SearchError(`The method must be "exact" or "dijkstra", not "${String(method)}".`);
}

/** The ranking that is asked for, fitted to the network's algebra. */
export function rankingOf(network: Network, options: ExactOptions): Ranking | "auto" {
  if (typeof options !== "object" || isRanking(options)) {
    throw new SearchError("The last argument must be an object of options, such as { ranking }.");
  }
  const { ranking = "auto" } = options;
  if (ranking === "auto") return ranking;
  if (typeof ranking === "string") return rankingUnder(rankingNamed(ranking), network.algebra);
  if (isRanking(ranking)) return rankingUnder(ranking, network.algebra);
  throw new SearchError("The ranking must be a built-in one, its name, or the result of defineRanking.");
}

/** The ranking for the paper's own procedures, where "auto" means the paper's choice. */
export function paperRankingOf(network: Network, options: ExactOptions): Ranking {
  const ranking = rankingOf(network, options);
  return ranking === "auto" ? rankingUnder(gargM, network.algebra) : ranking;
}

export function nodeIndex(network: Network, name: string): number {
  const id = findNode(network, name);
  return network.indexOf(id);
}

export function checkCount(name: string, value: number, least: number): number {
  if ((Number.isInteger(value) || value === Infinity) && value >= least) return value;
  throw new SearchError(`The ${name} must be a whole number of at least ${least}, not ${value}.`);
}
