import { createNetwork, routeAlong, routeCost, withArcs, type Network } from "@ivpf/graph";
import { nodeIndex, type ExactOptions } from "./asking/options.js";
import type { RankedWalk, Route } from "./answers/route.js";
import { arcsJoining } from "./asking/scope.js";
import { shortestPath } from "./shortest-path.js";

/** The cost and score of a given route. Among parallel arcs it takes those that make the route best. */
export function rankRoute(
  network: Network,
  path: readonly string[],
  { ranking }: Pick<ExactOptions, "ranking"> = {},
): RankedWalk {
  const nodes = path.map((name) => nodeIndex(network, name));
  const legs = nodes.slice(1).map((node, leg) => arcsJoining(network, nodes[leg], node));
  routeCost(network, path, { arcs: legs.map(([first]) => first) }); // refuses a sequence that is no route

  // The choice is itself a best-route problem, on a chain with one link for each leg.
  const arcs = legs.flat();
  const tail = Int32Array.from(legs.flatMap((choices, leg) => choices.map(() => leg)));
  const additive = Float64Array.from(
    arcs.flatMap((arc) => [...network.arrays.additive.subarray(4 * arc, 4 * arc + 4)]),
  );
  const stops = createNetwork([], { nodes: nodes.map((_, stop) => String(stop)) });
  const chain = withArcs(stops, { tail, head: tail.map((leg) => leg + 1), additive }, network.algebra);
  const best = shortestPath(chain, "0", String(legs.length), { ranking }) as Route;
  const walk = routeAlong(
    network,
    path[0],
    best.arcs.map((link) => arcs[link]),
  );
  return { ...walk, ranking: best.ranking, score: best.score };
}
