import { findNode, sinks, sources, UnknownNodeError, type Network } from "@ivpf/graph";
import type { Avoid } from "@ivpf/dijkstra";
import type { Reading } from "@ivpf/io";
import { isRated, joinPlace } from "@ivpf/survey";
import { grouped, quote, quoteAll } from "@ivpf/text";
import { Failure } from "./failure.js";
import { note } from "./terminal.js";

const PLACE = /^\s*([-+]?\d+(?:\.\d*)?|[-+]?\.\d+)\s*,\s*([-+]?\d+(?:\.\d*)?|[-+]?\.\d+)\s*$/;
const MOST_LISTED = 5;

/** Where a place that was asked for joins the network. */
export interface JoinedPlace {
  readonly place: readonly [number, number];
  readonly node: string;
  readonly distance: number;
}

/** The node that has a name, with a note if another node has it as its label. */
export function nodeNamed(
  { network, notes }: Pick<Reading, "notes"> & { readonly network: Network },
  name: string,
): string {
  const id = findNode(network, name);
  const mayShadow = id === name && notes.some(({ code }) => code === "shadowed-labels");
  const others = mayShadow ? network.nodes.filter((it) => it !== id && network.node(it).label === name) : [];
  if (others.length > 0) {
    note(
      `${quote(name)} is the id of one node and the name of another, ${quoteAll(others)}. The id was taken: for the other node, give its id.`,
    );
  }
  return id;
}

/** What a person would call the nodes, those with a label first. */
function namesOf(network: Network, ids: readonly string[]): string[] {
  const nodes = ids.map((id) => network.node(id));
  return [
    ...nodes.flatMap(({ label }) => label ?? []),
    ...nodes.flatMap(({ id, label }) => (label ? [] : id)),
  ];
}

/** Finds the nodes that names stand for. On a map, a place that is no node's name is joined to the network. */
export class Locator {
  /** For JSON: where each place joined the network, if any did. */
  readonly joined: { places?: JoinedPlace[] } = {};
  network: Network;
  readonly notes: Reading["notes"];

  constructor(
    reading: Reading,
    private readonly avoid: Required<Avoid>,
  ) {
    ({ network: this.network, notes: this.notes } = reading);
  }

  locate(name: string): string {
    try {
      return nodeNamed(this, name);
    } catch (error) {
      const [, x, y] = PLACE.exec(name) ?? [];
      if (!(error instanceof UnknownNodeError) || y === undefined) throw error;
      return this.#join([Number(x), Number(y)], error);
    }
  }

  /** The node that a flag names or, without the flag, the network's only source or sink. */
  end(end: "from" | "to", name?: string): string {
    if (name !== undefined) return this.locate(name);
    const { network } = this;
    const [candidates, verb, kind] =
      end === "from" ? [sources(network), "start", "source"] : [sinks(network), "end", "sink"];
    if (candidates.length === 1) return candidates[0];
    const why =
      candidates.length === 0
        ? `no ${kind}. Its nodes are ${quoteAll(namesOf(network, network.nodes), MOST_LISTED)}`
        : `several ${kind}s: ${quoteAll(namesOf(network, candidates), MOST_LISTED)}`;
    throw new Failure(`Say where to ${verb} with --${end}, since the network has ${why}.`);
  }

  #join(place: readonly [number, number], unknown: Error): string {
    const { network, avoid } = this;
    if (!isRated(network) || !network.survey.space) {
      throw new Failure(
        `${unknown.message} For a place, the nodes need coordinates: give them with --nodes.`,
      );
    }
    const { tail, head } = network.arrays;
    const nodes = new Set(avoid.nodes.map((id) => network.indexOf(id)));
    const avoids = (arc: number): boolean =>
      avoid.arcs.includes(arc) || nodes.has(tail[arc]) || nodes.has(head[arc]);
    const { network: joined, node, distance } = joinPlace(network, place, { avoids });
    this.network = joined;
    (this.joined.places ??= []).push({ place, node, distance });
    const away = `${grouped(Number(distance.toFixed(distance < 10 ? 1 : 0)))} ${network.survey.space === "degrees" ? "m" : "units"}`;
    const where = network.indexOf(node) < 0 ? "the nearest open arc" : `the network at node ${quote(node)}`;
    note(`The place ${place.join(",")} joins ${where}, ${away} away.`);
    return node;
  }
}
