import { forwardStar, type Scope } from "../kernel/adjacency.js";

/** The arcs of a route that every route between its ends must take. One pass over the network finds them all. */
export function neededArcs({ network, closedArcs }: Scope, route: readonly number[]): Set<number> {
  const { first, arc, other } = forwardStar(network);
  const { tail, head } = network.arrays;
  const stopOf = new Map(route.map((one, leg) => [head[one], leg + 1]));
  const own = new Set(route);
  const seen = new Uint8Array(network.nodeCount);
  const needed = new Set<number>();
  // The furthest stop that can be reached from those so far without the route's own arcs.
  let furthest = 0;
  route.forEach((one, leg) => {
    const reached = [tail[one]];
    for (const node of reached) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        const next = other[slot];
        if (seen[next] || own.has(arc[slot]) || closedArcs?.[arc[slot]]) continue;
        seen[next] = 1;
        if (stopOf.has(next)) furthest = Math.max(furthest, stopOf.get(next) as number);
        else reached.push(next);
      }
    }
    if (furthest <= leg) needed.add(one);
  });
  return needed;
}
