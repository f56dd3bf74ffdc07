import { createNetwork } from "@ivpf/graph";
import { ZERO } from "@ivpf/numbers";
import { layoutNetwork, type Layout, type LayoutOptions } from "@ivpf/report";
import type { Excerpt } from "../work/excerpt.js";

export interface Scene {
  readonly excerpt: Excerpt;
  readonly bare: Layout;
  /** With room for each arc's cost; only where there are few arcs. */
  readonly labelled?: Layout;
}

const MOST_LABELS = 30;
/** The room for a cost, in pixels. */
const ROOM = { positioned: { width: 72, height: 30 }, layered: { width: 66, height: 32 } };

export async function scene(excerpt: Excerpt, frame: LayoutOptions["frame"]): Promise<Scene> {
  const arcs = excerpt.arcs.map((arc) => ({ ...arc, cost: ZERO }));
  const shape = createNetwork(arcs, { nodes: excerpt.nodes });
  const arcLabel = excerpt.nodes.every((node) => node.position) ? ROOM.positioned : ROOM.layered;
  const twoWay = new Set(arcs.flatMap(({ back }, index) => (back === undefined ? [] : index)));
  return {
    excerpt,
    bare: await layoutNetwork(shape, { frame, twoWay }),
    labelled:
      arcs.length <= MOST_LABELS ? await layoutNetwork(shape, { frame, twoWay, arcLabel }) : undefined,
  };
}
