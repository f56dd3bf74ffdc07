import type { JSX } from "preact";
import type { Leg } from "../../worker/search-jobs.js";
import { AREA, axes, Frame, ticks, VIEW_BOX, type Range } from "./axes.js";

const SERIES = [
  { key: "s", name: "Score S" },
  { key: "m", name: "Garg's M" },
] as const;

/** Just above the peak of Garg's M. */
const TOP = 1.25;

/** The two scores of the paper against the legs travelled. */
export function ScoreChart({ legs, travelled }: { legs: readonly Leg[]; travelled: number }): JSX.Element {
  const lowest = legs.reduce((least, { m, s }) => Math.min(least, m, s), 0.7);
  const across: Range = [0.8, legs.length + 0.2];
  const up: Range = [lowest - 0.05, TOP];
  const scale = axes(across, up);
  const { x, y } = scale;
  return (
    <svg
      class="plot"
      viewBox={VIEW_BOX}
      role="img"
      aria-label="Garg's M and the score S against legs travelled"
    >
      <path class="trail" d={`M${AREA.left},${y(1)}H${AREA.right}`} />
      <Frame
        scale={scale}
        across={{ title: "legs travelled", ticks: ticks(across, 5).filter(Number.isInteger) }}
        up={{ title: "score", ticks: ticks(up, 5) }}
      />
      {SERIES.map(({ key, name }, row) => (
        <g key={key} class={`series ${key}`}>
          <polyline points={legs.map((leg, index) => `${x(index + 1)},${y(leg[key])}`).join(" ")} />
          <circle cx={x(travelled)} cy={y(legs[travelled - 1][key])} r={3.5} />
          <g transform={`translate(${AREA.right - 68} ${AREA.bottom - 12 - 14 * row})`}>
            <polyline points="0,0 14,0" />
            <text x={19}>{name}</text>
          </g>
        </g>
      ))}
    </svg>
  );
}
