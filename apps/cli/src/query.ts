import type { Avoid } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import type { Ranking } from "@ivpf/ranking";
import { explainNoRoute } from "@ivpf/report";
import { isRated } from "@ivpf/survey";
import { quote } from "@ivpf/text";
import { avoidance } from "./avoid.js";
import { Locator } from "./ends.js";
import { EXIT, Failure } from "./failure.js";
import type { QueryFlags } from "./flags.js";
import { loadNetwork } from "./input.js";
import { loadRanking } from "./load-ranking.js";
import { printJson } from "./output.js";
import { note } from "./terminal.js";

export interface Search {
  /** It changes as places are joined to it. */
  readonly locator: Locator;
  readonly options: { readonly ranking?: Ranking; readonly avoid: Required<Avoid>; readonly budget?: number };
}

export interface Query extends Search {
  readonly network: Network;
  readonly from: string;
  readonly to: string;
}

/** The network in a file, and the flags as a search's options. */
export async function prepareSearch(file: string, flags: QueryFlags): Promise<Search> {
  const ranking = await loadRanking(flags.ranking);
  const reading = await loadNetwork(file, flags);
  const { algebra } = reading.network;
  // A report states its algebra, but these formats have no place for it.
  if (algebra && !algebra.isDefault && (flags.format === "csv" || flags.format === "geojson"))
    note(`Costs are on rung ${algebra.rung}, and add up by the ${algebra.sumName} sum.`);
  const avoid = avoidance(reading, flags);
  return { locator: new Locator(reading, avoid), options: { ranking, avoid, budget: flags.budget } };
}

/** The same, with the two nodes that the question is about. */
export async function prepareQuery(file: string, flags: QueryFlags): Promise<Query> {
  const { locator, options } = await prepareSearch(file, flags);
  const [from, to] = [locator.end("from", flags.from), locator.end("to", flags.to)];
  return { locator, network: locator.network, from, to, options };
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

export function noRoute({ network, from, to, options }: Omit<Query, "locator">): Failure {
  const { code, message } = explainNoRoute(network, from, to, options);
  const fromLines = isRated(network) && network.survey.rowName === "feature";
  let advice = code === "separate" && fromLines ? " If lines should meet there, raise --snap." : "";
  if (code === "one-way") advice = " If the arcs are two-way links, add --undirected.";
  const [start, end] = [from, to].map((id) => quote(network.node(id).label ?? id));
  return new Failure(`There is no route from ${start} to ${end}. ${message}${advice}`, EXIT.noRoute);
}
