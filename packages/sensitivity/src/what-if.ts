import { shortestPath, type Avoid, type ExactOptions, type Route } from "@ivpf/dijkstra";
import { arcsBetween } from "@ivpf/graph";
import { rate, SurveyError, type RatedNetwork, type SurveySettings } from "@ivpf/survey";
import type { Change } from "./result.js";

/** Solves the same question on a survey with other settings, just as if its file had been edited. */
export type WhatIf = (settings: SurveySettings) => Change & { readonly proven: boolean };

export function whatIf(network: RatedNetwork, best: Route, options: ExactOptions): WhatIf {
  const [from, to] = [best.path[0], best.path[best.arcs.length]];
  const { lengths } = network.arrays;
  const size = (arcs: readonly number[]): number =>
    lengths && best.length ? arcs.reduce((sum, arc) => sum + lengths[arc], 0) : arcs.length;
  const avoided = (options.avoid?.arcs ?? []).flatMap((arc) =>
    typeof arc === "number" ? arc : arcsBetween(network, ...arc),
  );

  return (settings) => {
    const changed = rated(network, settings);
    const avoid: Avoid = {
      nodes: options.avoid?.nodes,
      arcs: changed ? counterparts(avoided, network, changed) : [],
    };
    const route = changed && shortestPath(changed, from, to, { ...options, avoid });
    const arcs = route ? counterparts(route.arcs, changed, network) : [];
    const [kept, own] = [new Set(arcs), new Set(best.arcs)];
    const leaves = best.arcs.filter((arc) => !kept.has(arc));
    return {
      route,
      differs: leaves.length > 0,
      share: size(leaves) / size(best.arcs) || 0,
      leaves,
      takes: arcs.filter((arc) => !own.has(arc)),
      proven: changed !== null && best.optimal && route?.optimal !== false,
    };
  };
}

/** Null if the change leaves a survey that cannot be rated, as when a link that was closed has no length. */
function rated({ survey }: RatedNetwork, settings: SurveySettings): RatedNetwork | null {
  try {
    return rate({ ...survey, ...settings });
  } catch (error) {
    if (error instanceof SurveyError) return null;
    throw error;
  }
}

/** The same arcs in another network of the same links, where closing or opening some has moved the positions. */
function counterparts(arcs: readonly number[], from: RatedNetwork, to: RatedNetwork): readonly number[] {
  if (from.arrays.tail === to.arrays.tail || arcs.length === 0) return arcs;
  const key = (network: RatedNetwork, arc: number): string =>
    `${network.basis(arc).link} ${network.arrays.tail[arc]} ${network.arrays.head[arc]}`;
  const tails = new Set(arcs.map((arc) => from.arrays.tail[arc]));
  const positions = new Map<string, number>();
  to.arrays.tail.forEach((node, arc) => tails.has(node) && positions.set(key(to, arc), arc));
  return arcs.flatMap((arc) => positions.get(key(from, arc)) ?? []);
}
