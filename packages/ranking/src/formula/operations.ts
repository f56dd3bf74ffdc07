import { hull, magnitude, over, power, times, wave, type Range } from "./ranges.js";

/** How a value moves as another grows: up (1), down (−1), not at all (0), or not known (NaN). */
export type Trend = number;

export interface Operation {
  /** How many arguments it takes, or the least number if it takes `more`. */
  readonly arity: number;
  readonly more?: boolean;
  readonly value: (...values: number[]) => number;
  readonly range: (...ranges: Range[]) => Range;
  /** How it moves with each argument, while they keep to these ranges. */
  readonly trends: (...ranges: Range[]) => Trend[];
}

/** On the edge of the valid costs, 1 − μ² − ν² is zero give or take rounding, and must have a root. */
function lenient(x: number): number {
  return x < 0 && x > -1e-12 ? 0 : x;
}

function signOf([least, most]: Range): Trend {
  return least >= 0 ? 1 : most <= 0 ? -1 : NaN;
}

/** A function that rises wherever it has a value, which is from `least` on. */
function rising(f: (x: number) => number, least = -Infinity): Operation {
  return {
    arity: 1,
    value: f,
    range: (range) => hull(...range.map((end) => f(Math.max(end, least)))),
    trends: () => [1],
  };
}

function extreme(f: typeof Math.min): Operation {
  return {
    arity: 2,
    more: true,
    value: f,
    range: (...ranges) => [f(...ranges.map(([least]) => least)), f(...ranges.map(([, most]) => most))],
    trends: (...ranges) => ranges.map(() => 1),
  };
}

function periodic(f: (x: number) => number, slope: (x: number) => number, peak: number): Operation {
  // Rounding puts the slope at a turning point a hair off zero.
  const trend = (range: Range): Trend =>
    signOf(hull(...wave(slope, peak - Math.PI / 2, range).map((it) => +it.toFixed(12))));
  return { arity: 1, value: f, range: (range) => wave(f, peak, range), trends: (range) => [trend(range)] };
}

const POWER: Operation = {
  arity: 2,
  value: (a, b) => lenient(a) ** b,
  range: power,
  trends: (base, exponent) =>
    base[0] >= 0 ? [signOf(exponent), signOf([base[0] - 1, base[1] - 1])] : [NaN, NaN],
};

export const OPERATORS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  [
    "+",
    {
      arity: 2,
      value: (a, b) => a + b,
      range: (a, b) => hull(a[0] + b[0], a[1] + b[1]),
      trends: () => [1, 1],
    },
  ],
  [
    "-",
    {
      arity: 2,
      value: (a, b) => a - b,
      range: (a, b) => hull(a[0] - b[1], a[1] - b[0]),
      trends: () => [1, -1],
    },
  ],
  ["*", { arity: 2, value: (a, b) => a * b, range: times, trends: (a, b) => [signOf(b), signOf(a)] }],
  [
    "/",
    {
      arity: 2,
      value: (a, b) => a / b,
      range: over,
      trends: (a, b) => [signOf(b), -signOf(a) * signOf(b) ** 2],
    },
  ],
  ["^", POWER],
]);

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["sqrt", rising((x) => Math.sqrt(lenient(x)), 0)],
  ["cbrt", rising(Math.cbrt)],
  ["exp", rising(Math.exp)],
  ["ln", rising(Math.log, 0)],
  ["log", rising(Math.log, 0)],
  ["log2", rising(Math.log2, 0)],
  ["log10", rising(Math.log10, 0)],
  ["tanh", rising(Math.tanh)],
  ["atan", rising(Math.atan)],
  ["abs", { arity: 1, value: Math.abs, range: magnitude, trends: (range) => [signOf(range)] }],
  ["sin", periodic(Math.sin, Math.cos, Math.PI / 2)],
  ["cos", periodic(Math.cos, (x) => -Math.sin(x), 0)],
  ["min", extreme(Math.min)],
  ["max", extreme(Math.max)],
  ["pow", POWER],
]);
