import type { ArcShape, Layout, NodeShape } from "@ivpf/report";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { count } from "@ivpf/text";
import { costLines } from "../../../work/judgements.js";
import { base, nameOf, situation } from "../../../state/state.js";
import type { Excerpt, ExcerptArc } from "../../../work/excerpt.js";
import type { Marks, Tone } from "../marks.js";
import { overlay, type Detour } from "../../../work/overlay.js";

interface Props {
  readonly excerpt: Excerpt;
  readonly layout: Layout;
  readonly showCosts: boolean;
  readonly scale: number;
  readonly marks: Marks;
  readonly onNode: (id: string) => void;
  readonly onArc: (position: number) => void;
}

/** Room around the layout for what is written above and below the nodes. */
export const MARGIN = 16;

/** With more nodes than this, tabbing through them is no use; the lists of nodes serve the keyboard. */
const MOST_TAB_STOPS = 15;

export function Picture({ excerpt, layout, showCosts, scale, marks, onNode, onArc }: Props): JSX.Element {
  const [width, height] = [layout.width + 2 * MARGIN, layout.height + 2 * MARGIN];
  const shapes = useMemo(() => new Map(layout.nodes.map((node) => [node.id, node])), [layout]);
  const layers = marks.layers.map(({ tone, paths }) => {
    const parts = paths.map((path) => overlay(excerpt, path));
    return {
      tone,
      drawn: parts.flatMap(({ drawn }) => drawn),
      detours: parts.flatMap(({ detours }) => detours),
    };
  });
  const tones = new Map(layers.flatMap(({ tone, drawn }) => drawn.map((index) => [index, tone])));

  // Hovering over a list redraws the marks many times a second; the network beneath stays as it is.
  const network = useMemo(
    () =>
      excerpt.arcs.map(({ position, off }, index) => (
        <g key={index} class={off ? "arc off" : "arc"} onClick={() => onArc(position)}>
          <path class="reach" d={layout.arcs[index].path} />
          <Arrow shape={layout.arcs[index]} />
        </g>
      )),
    [excerpt, layout, onArc],
  );

  return (
    <svg
      class="picture"
      role="group"
      aria-label="The network"
      width={width * scale}
      height={height * scale}
      viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
      style={{ "--weight": Math.min(Math.max(1, 0.7 / scale), 3) }}
    >
      {network}
      {layers.map(({ tone, drawn, detours }) => (
        <g key={tone} class={`layer ${tone}`}>
          {drawn.map((index) => (
            <g key={index} data-arc={excerpt.arcs[index].position}>
              <Arrow shape={layout.arcs[index]} />
            </g>
          ))}
          {detours.map((detour) => (
            <Bow key={detour.from} detour={detour} shapes={shapes} />
          ))}
        </g>
      ))}
      {showCosts &&
        excerpt.arcs.map((arc, index) => (
          <Cost key={index} arc={arc} shape={layout.arcs[index]} tone={tones.get(index)} onArc={onArc} />
        ))}
      {layout.nodes.map((node) => (
        <Node
          key={node.id}
          node={node}
          marks={marks}
          tabStop={shapes.size <= MOST_TAB_STOPS}
          onNode={onNode}
        />
      ))}
    </svg>
  );
}

function Arrow({ shape }: { shape: ArcShape }): JSX.Element {
  return (
    <>
      <path class="line" d={shape.path} />
      {shape.arrow && <path class="head" d={shape.arrow} />}
    </>
  );
}

/** A detour through nodes that are not drawn, as one curve that says how long it is. */
function Bow({ detour, shapes }: { detour: Detour; shapes: ReadonlyMap<string, NodeShape> }): JSX.Element {
  const [from, to] = [detour.from, detour.to].map((id) => shapes.get(id) as NodeShape);
  const [across, down] = [to.x - from.x, to.y - from.y];
  const rise = 34 / (Math.hypot(across, down) || 1);
  const aside = (times: number): [number, number] => [
    from.x + across / 2 + times * rise * down,
    from.y + down / 2 - times * rise * across,
  ];
  const [x, y] = aside(1);
  return (
    <g class="detour">
      <path class="line" d={`M${from.x},${from.y}Q${aside(2).join()} ${to.x},${to.y}`} />
      <text x={x} y={y}>
        {count(detour.legs, "arc")}
      </text>
    </g>
  );
}

function Cost(
  props: { arc: ExcerptArc; shape: ArcShape; tone?: Tone } & Pick<Props, "onArc">,
): JSX.Element | null {
  const { network, unrated } = base.value;
  const { position, off } = props.arc;
  if (position >= network.arcCount) return null;
  const { link, word, judged } = network.basis(position);
  const said = off ? "off" : unrated.has(link) ? "not rated" : word;
  const lines = said === null ? costLines(judged) : [said];
  const width = 6.4 * Math.max(...lines.map((line) => line.length)) + 8;
  const height = 14 * lines.length + 4;
  const { x, y } = props.shape.middle;
  return (
    <g
      class={`cost ${props.tone ?? ""}`}
      transform={`translate(${x} ${y})`}
      onClick={() => props.onArc(position)}
    >
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={5} />
      {lines.map((line, row) => (
        <text key={row} y={14 * (row - (lines.length - 1) / 2)}>
          {line}
        </text>
      ))}
    </g>
  );
}

function Node(props: { node: NodeShape; tabStop: boolean } & Pick<Props, "marks" | "onNode">): JSX.Element {
  const { id, text, x, y, width, height } = props.node;
  const { from, to } = situation.value;
  const ends = [id === from && "from", id === to && "to"].filter(Boolean).join(", ");
  const caption = props.marks.captions.get(id);
  return (
    <g
      class={`node ${props.marks.nodes.get(id) ?? ""} ${ends && "end"}`}
      transform={`translate(${x} ${y})`}
      role="button"
      aria-label={`Node ${nameOf(id)}`}
      tabindex={props.tabStop ? 0 : undefined}
      onClick={() => props.onNode(id)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        props.onNode(id);
      }}
    >
      <title>{nameOf(id)}</title>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
      <text class="name">{text}</text>
      {ends && (
        <text class="caption" y={-height / 2} dy="-0.9em">
          {ends}
        </text>
      )}
      {caption && (
        <text class="caption" y={height / 2} dy="1em">
          {caption}
        </text>
      )}
    </g>
  );
}
