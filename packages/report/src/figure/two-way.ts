import { createNetwork, type Network } from "@ivpf/graph";

export interface Folded {
  readonly network: Network;
  /** For each arc of the folded network, its position in the original. */
  readonly positions: readonly number[];
}

/**
 * If every arc has a twin that runs back at the same cost, the network with one arc of each pair.
 * Marked arcs always stay, and a closed arc is no twin of an open one. Otherwise null.
 */
export function foldTwoWay(
  network: Network,
  marked: ReadonlySet<number>,
  isClosed: (arc: number) => boolean,
): Folded | null {
  const { tail, head, bounds } = network.arrays;
  const unpaired = new Map<string, number[]>();
  const dropped = new Set<number>();
  for (let arc = 0; arc < network.arcCount; arc++) {
    if (tail[arc] === head[arc]) continue;
    const kind = `${bounds.subarray(4 * arc, 4 * arc + 4).join()} ${isClosed(arc)}`;
    const twin = unpaired.get(`${head[arc]} ${tail[arc]} ${kind}`)?.shift();
    if (twin === undefined) {
      const key = `${tail[arc]} ${head[arc]} ${kind}`;
      unpaired.set(key, [...(unpaired.get(key) ?? []), arc]);
    } else if (!marked.has(arc)) dropped.add(arc);
    else if (!marked.has(twin)) dropped.add(twin);
  }
  if (dropped.size === 0 || [...unpaired.values()].some((arcs) => arcs.length > 0)) return null;

  const positions = [...tail.keys()].filter((arc) => !dropped.has(arc));
  const arcs = positions.map((arc) => network.arc(arc));
  return {
    network: createNetwork(arcs, {
      nodes: network.nodes.map((id) => network.node(id)),
      algebra: network.algebra,
    }),
    positions,
  };
}
