import type { Network } from "@ivpf/graph";
import type { Additive } from "@ivpf/numbers";

/** A route from the source, held as its last arc and the label before it. Labels share their beginnings. */
export interface Label {
  readonly node: number;
  readonly additive: Additive;
  /** −1 at the source. */
  readonly arc: number;
  readonly parent: Label | null;
  readonly length: number;
  /** Set once a better label at the same node has made this one pointless. */
  dropped: boolean;
}

export function origin(node: number): Label {
  return { node, additive: [0, 0, 0, 0], arc: -1, parent: null, length: 0, dropped: false };
}

/** What it takes to extend a label. A network's own `arrays` have a getter, which makes them slow to read in a loop. */
export type Steps = Pick<Network["arrays"], "head" | "additive">;

export function stepsOf({ arrays: { head, additive } }: Network): Steps {
  return { head, additive };
}

export function extend(steps: Steps, parent: Label, arc: number): Label {
  const x = parent.additive;
  const y = steps.additive;
  const at = 4 * arc;
  const additive: Additive = [x[0] + y[at], x[1] + y[at + 1], x[2] + y[at + 2], x[3] + y[at + 3]];
  return { node: steps.head[arc], additive, arc, parent, length: parent.length + 1, dropped: false };
}

export function labelAlong(network: Network, source: number, arcs: readonly number[]): Label {
  const steps = stepsOf(network);
  return arcs.reduce((label, arc) => extend(steps, label, arc), origin(source));
}

export function arcsOf(label: Label): number[] {
  const arcs = new Array<number>(label.length);
  for (let at = label; at.parent; at = at.parent) arcs[at.length - 1] = at.arc;
  return arcs;
}

/** Negative when `a` has fewer arcs or, where the two first part, takes the arc given earlier. */
export function compareShape(a: Label, b: Label): number {
  if (a.length !== b.length) return a.length - b.length;
  let difference = 0;
  for (let p: Label | null = a, q: Label | null = b; p && q && p !== q; p = p.parent, q = q.parent) {
    if (p.arc !== q.arc) difference = p.arc - q.arc;
  }
  return difference;
}
