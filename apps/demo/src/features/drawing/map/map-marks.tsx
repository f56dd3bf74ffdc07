import type { MapLayout } from "@ivpf/report";
import type { Point } from "@ivpf/survey";
import { excerpt } from "@ivpf/text";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { base, nameOf, situation } from "../../../state/state.js";
import type { Path } from "../../../work/excerpt.js";
import type { Marks } from "../marks.js";
import { inFrame, type Projection } from "./camera.js";

interface Props {
  readonly layout: MapLayout;
  readonly marks: Marks;
  readonly projection: Projection;
  /** Of the frame. */
  readonly width: number;
  /** The indices of the nodes whose names are written. */
  readonly named: readonly number[];
}

/** In pixels. Nearer to the side than this, a name is written inward. */
const EDGE = 50;

/** What lies over the streets: the routes, the named nodes and the two ends. */
export function MapMarks({ layout, marks, projection, width, named }: Props): JSX.Element {
  const { network, from, to } = situation.value;
  const placed = ({ x, y }: Point): Point => ({
    x: (x - layout.origin.x) / layout.unit.x,
    y: (y - layout.origin.y) / layout.unit.y,
  });
  const pointOf = (id: string): Point | null =>
    layout.nodes[base.value.network.indexOf(id)] ?? placedIf(network.node(id).position);
  const placedIf = (position?: Point): Point | null => (position ? placed(position) : null);

  const layers = useMemo(() => {
    const legs = ({ path, arcs }: Path): JSX.Element[] =>
      arcs.flatMap((arc, leg) => {
        // For a moment after an edit, a route can be of another network.
        if (
          network.nodes[network.arrays.tail[arc]] !== path[leg] ||
          network.nodes[network.arrays.head[arc]] !== path[leg + 1]
        )
          return [];
        const points =
          network.shape(arc)?.map(placed) ?? path.slice(leg, leg + 2).flatMap((id) => pointOf(id) ?? []);
        return (
          <polyline class="line" data-arc={arc} points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
        );
      });
    return marks.layers.map(({ tone, paths }) => (
      <g key={tone} class={`layer ${tone}`}>
        {paths.flatMap(legs)}
      </g>
    ));
  }, [marks, network, layout]);

  const pin = (id: string | null, end?: string): JSX.Element | null => {
    const point = id === null ? null : pointOf(id);
    if (id === null || !point) return null;
    const { x, y } = inFrame(projection, point);
    const isNamed = network.node(id).label !== undefined || named.includes(network.indexOf(id));
    return (
      <g key={end ?? `node ${id}`} class={`pin ${end ?? ""}`} transform={`translate(${x} ${y})`}>
        <circle r={end ? 7 : 3.5} />
        <text y={end ? -17 : -12} text-anchor={x < EDGE ? "start" : x > width - EDGE ? "end" : "middle"}>
          {[end, isNamed && excerpt(nameOf(id))].filter(Boolean).join(" ")}
        </text>
      </g>
    );
  };
  return (
    <svg aria-hidden="true">
      <g transform={`translate(${projection.x} ${projection.y}) scale(${projection.scale})`}>{layers}</g>
      {named.map((node) => network.nodes[node]).map((id) => id !== from && id !== to && pin(id))}
      {pin(from, "from")}
      {pin(to, "to")}
    </svg>
  );
}
