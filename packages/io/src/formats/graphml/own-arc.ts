import { BOUND_NAMES } from "../../common/bound-names.js";
import { toNumber } from "../../common/to-number.js";
import type { Graph } from "../graph.js";
import type { FlatReader } from "./flat-items.js";

const NAMES = BOUND_NAMES.join();

/** Whether an edge is as the project writes one: values 1 and 2 are its ends, 3 to 6 its bounds, and it has no more. */
export function isOwnArc(names: readonly string[], data: readonly (readonly [string, unknown])[]): boolean {
  return (
    names.join() === "source,target" &&
    data.length === BOUND_NAMES.length &&
    data.every(([name, source], at) => name === BOUND_NAMES[at] && source === 3 + at)
  );
}

/** Hands such an edge's cost over as numbers, where the graph will take it. */
export function ownArcReader(graph: Graph, otherwise: FlatReader): FlatReader {
  return (values, row) => {
    const mu = [toNumber(values[3]), toNumber(values[4])];
    const nu = [toNumber(values[5]), toNumber(values[6])];
    const ends = { from: values[1], to: values[2], twoWay: false, row };
    if (!graph.addCosted(ends, { mu, nu }, NAMES)) otherwise(values, row);
  };
}
