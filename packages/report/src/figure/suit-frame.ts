import type { Point, Size } from "./geometry.js";
import type { Placement, Sketch } from "./links.js";
import { placeInLayers } from "./place-in-layers.js";

/** Further than this, a stretched drawing is only emptier. */
const MOST_STRETCH = 2.5;
/** Left to right reads best, so top to bottom has to be this much larger. */
const WORTH_TURNING = 1.25;

/** Places nodes in layers that run across a frame or down it, whichever lets them be larger, and spreads them out. */
export async function placeInFrame(sketch: Sketch, frame: Size): Promise<Placement> {
  const across = await placeInLayers(sketch);
  const fit = (placement: Placement): number => Math.min(1, ...slack(placement, frame));
  if (fit(across) * WORTH_TURNING >= 1 || sketch.loops.some(({ length }) => length > 0))
    return stretched(across, frame);
  const down = turned(
    await placeInLayers({ ...sketch, nodes: sketch.nodes.map(onItsSide), label: onItsSide(sketch.label) }),
  );
  return stretched(fit(down) > WORTH_TURNING * fit(across) ? down : across, frame);
}

/** How many times the frame would hold the nodes, across and down. */
function slack({ nodes }: Placement, frame: Size): [number, number] {
  const extent = (axis: "x" | "y", side: keyof Size): number =>
    nodes.reduce((most, node) => Math.max(most, node[axis] + node[side]), 1);
  return [frame.width / extent("x", "width"), frame.height / extent("y", "height")];
}

function stretched(placement: Placement, frame: Size): Placement {
  const room = slack(placement, frame);
  const [x, y] = room.map((it) => Math.min(Math.max(1, (0.92 * it) / Math.min(...room)), MOST_STRETCH));
  const moved = <T extends Point>(point: T): T => ({ ...point, x: point.x * x, y: point.y * y });
  return {
    ...placement,
    nodes: placement.nodes.map(moved),
    waypoints: placement.waypoints.map((line) => line.map(moved)),
  };
}

function turned({ nodes, waypoints }: Placement): Placement {
  const mirrored = ({ x, y }: Point): Point => ({ x: y, y: x });
  return {
    nodes: nodes.map((box) => ({ ...onItsSide(box), ...mirrored(box) })),
    waypoints: waypoints.map((line) => line.map(mirrored)),
    laneDirection: { x: 1, y: 0 },
  };
}

function onItsSide({ width, height }: Size): Size {
  return { width: height, height: width };
}
