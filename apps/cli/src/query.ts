import { dijkstra, type Avoid } from "@ivpf/dijkstra";
import { findNode, sinks, sources, type Network } from "@ivpf/graph";
import type { Ranking } from "@ivpf/ranking";
import { quote, quoteAll } from "@ivpf/text";
import { avoidance } from "./avoid.js";
import { EXIT, Failure } from "./failure.js";
import type { QueryFlags } from "./flags.js";
import { loadNetwork } from "./input.js";
import { loadRanking } from "./load-ranking.js";
import { printJson } from "./output.js";

export interface Search {
  readonly network: Network;
  readonly options: { readonly ranking?: Ranking; readonly avoid: Required<Avoid>; readonly budget?: number };
}

export interface Query extends Search {
  readonly from: string;
  readonly to: string;
}

const MOST_LISTED = 5;

/** The network in a file, and the flags as a search's options. */
export async function prepareSearch(file: string, flags: QueryFlags): Promise<Search> {
  const ranking = await loadRanking(flags.ranking);
  const reading = await loadNetwork(file, flags);
  return {
    network: reading.network,
    options: { ranking, avoid: avoidance(reading, flags), budget: flags.budget },
  };
}

/** The same, with the two nodes that the question is about. */
export async function prepareQuery(file: string, flags: QueryFlags): Promise<Query> {
  const search = await prepareSearch(file, flags);
  return {
    ...search,
    from: endOf(search.network, "from", flags.from),
    to: endOf(search.network, "to", flags.to),
  };
}

/** The node that a flag names or, without the flag, the network's only source or sink. */
export function endOf(network: Network, end: "from" | "to", name?: string): string {
  if (name !== undefined) return findNode(network, name);
  const [candidates, verb, kind] =
    end === "from" ? [sources(network), "start", "source"] : [sinks(network), "end", "sink"];
  if (candidates.length === 1) return candidates[0];
  const why =
    candidates.length === 0
      ? `no ${kind}. Its nodes are ${quoteAll(network.nodes, MOST_LISTED)}`
      : `several ${kind}s: ${quoteAll(candidates, MOST_LISTED)}`;
  throw new Failure(`Say where to ${verb} with --${end}, since the network has ${why}.`);
}

/** Ends a command that found no route, having printed its empty answer if JSON was asked for. */
export async function failWithoutRoute(
  query: Query,
  flags: QueryFlags,
  empty: object | null,
): Promise<never> {
  if (flags.json) await printJson(empty);
  throw noRoute(query);
}

export function noRoute({ network, from, to, options: { avoid } }: Query): Failure {
  const leads = (start: string, end: string): boolean =>
    dijkstra(network, start, { to: end, ranking: "additive" }).costTo(end) !== null;
  let why = "";
  if (avoid.nodes.length + avoid.arcs.length > 0 && leads(from, to)) {
    why = " Every way there uses something that is avoided.";
  } else if (leads(to, from)) {
    why = " There is one the other way; if the arcs are two-way links, add --undirected.";
  }
  return new Failure(`There is no route from ${quote(from)} to ${quote(to)}.${why}`, EXIT.noRoute);
}
