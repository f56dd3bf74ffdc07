import type { JSX } from "preact";

export type Range = readonly [number, number];

export const VIEW_BOX = "0 0 240 220";
export const AREA = { left: 40, right: 226, top: 10, bottom: 190 };

export interface Axes {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
}

export function axes(across: Range, up: Range): Axes {
  const share = ([low, high]: Range, value: number): number => (value - low) / (high - low);
  return {
    x: (value) => AREA.left + share(across, value) * (AREA.right - AREA.left),
    y: (value) => AREA.bottom - share(up, value) * (AREA.bottom - AREA.top),
  };
}

/** The multiples of 1, 2 or 5 times a power of ten that fall in the range: at most about `most` of them. */
export function ticks([low, high]: Range, most: number): number[] {
  const least = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

interface Props {
  readonly scale: Axes;
  readonly across: { readonly title: string; readonly ticks: readonly number[] };
  readonly up: { readonly title: string; readonly ticks: readonly number[] };
}

export function Frame({ scale, across, up }: Props): JSX.Element {
  const { left, right, top, bottom } = AREA;
  const text = (tick: number): string => String(tick).replace(/^-/, "−");
  return (
    <g class="frame">
      <path d={`M${left},${top}V${bottom}H${right}`} />
      {across.ticks.map((tick) => (
        <g key={tick} transform={`translate(${scale.x(tick)} ${bottom})`}>
          <path d="M0,0v3" />
          <text y={11}>{text(tick)}</text>
        </g>
      ))}
      {up.ticks.map((tick) => (
        <g key={tick} transform={`translate(${left} ${scale.y(tick)})`}>
          <path d="M0,0h-3" />
          <text class="end" x={-5}>
            {text(tick)}
          </text>
        </g>
      ))}
      <text x={(left + right) / 2} y={bottom + 24}>
        {across.title}
      </text>
      <text transform={`translate(6 ${(top + bottom) / 2}) rotate(-90)`}>{up.title}</text>
    </g>
  );
}
