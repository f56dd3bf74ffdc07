import { findNode } from "./find-node.js";
import type { Network } from "./network.js";

/** The nodes that arcs leave but none enters. Self-loops do not count. */
export function sources(network: Network): string[] {
  return onlyAt(network, network.arrays.tail, network.arrays.head);
}

/** The nodes that arcs enter but none leaves. Self-loops do not count. */
export function sinks(network: Network): string[] {
  return onlyAt(network, network.arrays.head, network.arrays.tail);
}

/** The positions of the arcs from one node to another. */
export function arcsBetween(network: Network, from: string, to: string): number[] {
  const { tail, head } = network.arrays;
  const [u, v] = [from, to].map((name) => network.indexOf(findNode(network, name)));
  const arcs: number[] = [];
  for (let arc = tail.indexOf(u); arc >= 0; arc = tail.indexOf(u, arc + 1)) {
    if (head[arc] === v) arcs.push(arc);
  }
  return arcs;
}

/** The nodes of each part that no arc joins to the rest, in either direction. The largest comes first. */
export function pieces({ nodes, arrays: { tail, head } }: Network): string[][] {
  const parent = Int32Array.from(nodes.keys());
  const root = (node: number): number => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (let arc = 0; arc < tail.length; arc++) parent[root(tail[arc])] = root(head[arc]);
  const byRoot = new Map<number, string[]>();
  nodes.forEach((id, node) => byRoot.get(root(node))?.push(id) ?? byRoot.set(root(node), [id]));
  return [...byRoot.values()].sort((a, b) => b.length - a.length);
}

function onlyAt(network: Network, end: Int32Array, otherEnd: Int32Array): string[] {
  const atEnd = new Uint8Array(network.nodeCount);
  const atOtherEnd = new Uint8Array(network.nodeCount);
  for (let arc = 0; arc < network.arcCount; arc++) {
    if (end[arc] !== otherEnd[arc]) atEnd[end[arc]] = atOtherEnd[otherEnd[arc]] = 1;
  }
  return network.nodes.filter((_, node) => atEnd[node] && !atOtherEnd[node]);
}
