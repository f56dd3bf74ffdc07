import { withArcs, type Network } from "@ivpf/graph";

/** A network with other costs, given in additive form. It shares its arcs, and the indices of them. */
export function withAdditive(network: Network, additive: Float64Array): Network {
  const { tail, head, lengths } = network.arrays;
  return withArcs(network, { tail, head, additive, ...(lengths && { lengths }) }, network.algebra);
}
