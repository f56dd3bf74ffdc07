import type { Network } from "@ivpf/graph";
import { SearchError } from "./errors.js";
import { forwardStar, type Scope } from "../kernel/adjacency.js";
import { nodeIndex, type Avoid } from "./options.js";

/** The network with the parts marked that a route from `source` may not use. Nothing is copied. */
export function scopeOf(network: Network, avoid: Avoid = {}, source?: number): Scope {
  const { nodes = [], arcs = [], ...others } = avoid;
  if (Object.keys(others).length > 0 || ![nodes, arcs].every(Array.isArray)) {
    throw new SearchError("avoid must have the form { nodes: [...], arcs: [...] }.");
  }
  const closedNodes = new Set(nodes.map((name) => nodeIndex(network, name)));
  const terminals = source === undefined ? [] : (network.terminals ?? []).filter((node) => node !== source);
  if (closedNodes.size + arcs.length + terminals.length === 0)
    return { network, closedNodes, closedArcs: null };

  const { tail, head } = network.arrays;
  const closedArcs = new Uint8Array(network.arcCount);
  for (let arc = 0; closedNodes.size > 0 && arc < network.arcCount; arc++) {
    if (closedNodes.has(tail[arc]) || closedNodes.has(head[arc])) closedArcs[arc] = 1;
  }
  for (const arc of arcs) for (const position of positionsOf(network, arc)) closedArcs[position] = 1;
  for (const node of terminals) {
    const { first, arc } = forwardStar(network);
    for (let slot = first[node]; slot < first[node + 1]; slot++) closedArcs[arc[slot]] = 1;
  }
  return { network, closedNodes, closedArcs };
}

/** The positions of the arcs from one node to another, in input order. */
export function arcsJoining(network: Network, from: number, to: number): number[] {
  const { first, arc } = forwardStar(network);
  return [...arc.subarray(first[from], first[from + 1])].filter((out) => network.arrays.head[out] === to);
}

function positionsOf(network: Network, arc: number | readonly [string, string]): number[] {
  if (typeof arc === "number") {
    network.arc(arc); // throws for a position that the network does not have
    return [arc];
  }
  if (typeof arc !== "object" || arc.length !== 2) {
    throw new SearchError("Each entry of avoid.arcs must be an arc's position or a pair [from, to].");
  }
  const positions = arcsJoining(network, nodeIndex(network, arc[0]), nodeIndex(network, arc[1]));
  if (positions.length > 0) return positions;
  throw new SearchError(
    `There is no arc from ${JSON.stringify(arc[0])} to ${JSON.stringify(arc[1])} to avoid.`,
  );
}
