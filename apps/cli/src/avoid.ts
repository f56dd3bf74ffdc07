import type { Avoid } from "@ivpf/dijkstra";
import { arcsBetween, findNode, UnknownNodeError, type Network } from "@ivpf/graph";
import type { Reading } from "@ivpf/io";
import { quote } from "@ivpf/text";
import { nodeNamed } from "./ends.js";
import { Failure } from "./failure.js";
import type { SearchFlags } from "./flags.js";

type Ends = readonly [from: string, to: string];

/** What `--avoid` and `--avoid-arc` rule out: nodes by their ids and arcs by their positions. */
export function avoidance(reading: Reading, { avoid = [], avoidArc = [] }: SearchFlags): Required<Avoid> {
  const { network, undirected } = reading;
  return {
    nodes: avoid.map((name) => nodeNamed(reading, name)),
    arcs: avoidArc.flatMap((text) => {
      const [from, to] = endsOf(network, text, "--avoid-arc");
      return [...arcsBetween(network, from, to), ...(undirected ? arcsBetween(network, to, from) : [])];
    }),
  };
}

/** Names may hold commas, so every separator is tried, and just one may leave the two ends of an arc. */
export function endsOf(network: Network, text: string, flag: string): Ends {
  const splits = [...text.matchAll(/,|->|→/g)].map(({ index, 0: separator }): Ends => [
    text.slice(0, index),
    text.slice(index + separator.length),
  ]);
  const pairs = splits.flatMap((split): Ends[] => {
    const [from, to] = split.map((name) => lookUp(network, name) ?? lookUp(network, name.trim()));
    return from === undefined || to === undefined ? [] : [[from, to]];
  });
  const arcs = pairs.filter(([from, to]) => arcsBetween(network, from, to).length > 0);
  if (arcs.length === 1) return arcs[0];

  const given = `${flag} ${quote(text)}`;
  if (arcs.length > 1) {
    throw new Failure(
      `${given} fits more than one arc. Write ${arcs.map((ends) => quote(ends.join("->"))).join(" or ")}.`,
    );
  }
  if (pairs.length > 0) {
    const [from, to] = pairs[0];
    const hint = arcsBetween(network, to, from).length > 0 ? " There is one the other way." : "";
    throw new Failure(`${given}: no arc leads from ${quote(from)} to ${quote(to)}.${hint}`);
  }
  // Where there is only one way to read it, findNode says which name is wrong and what was probably meant.
  if (splits.length === 1) for (const name of splits[0]) findNode(network, name.trim());
  throw new Failure(`${given} must name two nodes with a comma between them, as in A,B.`);
}

function lookUp(network: Network, name: string): string | undefined {
  try {
    return findNode(network, name);
  } catch (error) {
    if (error instanceof UnknownNodeError) return undefined;
    throw error;
  }
}
