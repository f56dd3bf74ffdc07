import type { Ivpfn } from "@ivpf/numbers";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { algebra } from "../../state/state.js";
import { AREA, axes, Frame, ticks, VIEW_BOX, type Axes, type Range } from "./axes.js";

export interface PlottedCost {
  readonly cost: Ivpfn;
  readonly label?: string;
  readonly tone: "faint" | "route" | "highlight";
}

interface Props {
  readonly title: string;
  readonly costs: readonly PlottedCost[];
  /** Draws a line from zero through the boxes, in order. */
  readonly joined?: boolean;
  /** Fits the axes to the boxes. */
  readonly closeUp?: boolean;
}

const DEPTH = { faint: 0, route: 1, highlight: 2 };
/** In pixels: an interval that is a point still shows. */
const THINNEST = 3;

/** Costs as boxes in the quarter disc μ^q + ν^q ≤ 1. */
export function CostDisc({ title, costs, joined, closeUp }: Props): JSX.Element {
  const clip = useId();
  const [mu, nu] = (["mu", "nu"] as const).map((side) =>
    closeUp ? around(costs.flatMap(({ cost }) => cost[side])) : ([0, 1] as const),
  );
  const scale = axes(mu, nu);
  const { x, y } = scale;
  const centres = costs.map(({ cost }) => `${x(middle(cost.mu))},${y(middle(cost.nu))}`);
  const most = closeUp ? 4 : 2;
  return (
    <svg class="plot" viewBox={VIEW_BOX} role="img" aria-label={title}>
      <clipPath id={clip}>
        <path d={`M${AREA.left},${AREA.top}H${AREA.right}V${AREA.bottom}H${AREA.left}Z`} />
      </clipPath>
      <path
        class="disc"
        clip-path={`url(#${clip})`}
        d={`M${near(x(0))},${near(y(0))}L${rim(algebra.value.rung)
          .map(([a, b]) => `${near(x(a))},${near(y(b))}`)
          .join(" ")}Z`}
      />
      <Frame
        scale={scale}
        across={{ title: closeUp ? "μ" : "μ, costly", ticks: spaced(ticks(mu, most)) }}
        up={{ title: closeUp ? "" : "ν, not costly", ticks: ticks(nu, most) }}
      />
      {joined && <path class="trail" d={`M${x(0)},${y(1)}L${centres.join(" ")}`} />}
      {costs
        .toSorted((a, b) => DEPTH[a.tone] - DEPTH[b.tone])
        .map((plotted, index) => (
          <Box key={index} {...plotted} scale={scale} />
        ))}
    </svg>
  );
}

/** In a close-up of a long route, the rim lies further off than SVG can count. */
function near(pixels: number): number {
  return Math.min(Math.max(pixels, -1e9), 1e9);
}

function rim(rung: number): number[][] {
  return Array.from({ length: 91 }, (_, degree) =>
    [Math.cos, Math.sin].map((f) => Math.abs(f((degree * Math.PI) / 180)) ** (2 / rung)),
  );
}

function Box({ cost: { mu, nu }, label, tone, scale: { x, y } }: PlottedCost & { scale: Axes }): JSX.Element {
  const width = Math.max(x(mu[1]) - x(mu[0]), THINNEST);
  const height = Math.max(y(nu[0]) - y(nu[1]), THINNEST);
  return (
    <g
      class={`box ${tone}`}
      transform={`translate(${x(middle(mu)) - width / 2} ${y(middle(nu)) - height / 2})`}
    >
      <rect width={width} height={height} rx={1} />
      {label && (
        <text class="end" x={-3} y={Math.min(height / 2, 6) - 2}>
          {label}
        </text>
      )}
    </g>
  );
}

/** Ticks as long as 0.99998 have room only at the two ends. */
function spaced(all: number[]): number[] {
  return all.length > 2 && all.some((tick) => String(tick).length > 5) ? [all[0], all[all.length - 1]] : all;
}

function middle([lower, upper]: Range): number {
  return (lower + upper) / 2;
}

/** A range that holds the values with a little to spare, within [0, 1] and never empty. */
function around(values: readonly number[]): Range {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const spare = Math.max((high - low) / 8, high * 1e-6) || 0.01;
  return [Math.max(0, low - spare), Math.min(1, high + spare)];
}
