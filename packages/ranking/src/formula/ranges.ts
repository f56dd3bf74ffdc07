// Arithmetic on ranges: each result holds every value that the operation takes on its arguments' ranges.

export type Range = readonly [least: number, most: number];

const ANY: Range = [-Infinity, Infinity];

/** The least range that holds some values. One that is no number could be anything. */
export function hull(...values: number[]): Range {
  return values.some(Number.isNaN) ? ANY : [Math.min(...values), Math.max(...values)];
}

export function times([a, b]: Range, [c, d]: Range): Range {
  // An endless range is never quite infinite, so zero times it is zero.
  return hull(a * c || 0, a * d || 0, b * c || 0, b * d || 0);
}

export function over([a, b]: Range, [c, d]: Range): Range {
  if (c > 0 || d < 0) return hull(a / c, a / d, b / c, b / d);
  if (c === 0 && d > 0) return times([a, b], [1 / d, Infinity]);
  return d === 0 && c < 0 ? times([a, b], [-Infinity, 1 / c]) : ANY;
}

export function magnitude([a, b]: Range): Range {
  return [Math.max(a, -b, 0), Math.max(-a, b)];
}

export function power(base: Range, [c, d]: Range): Range {
  if (c === d && Number.isInteger(c)) {
    if (c < 0) return over([1, 1], power(base, [-c, -c]));
    const [a, b] = c % 2 === 0 ? magnitude(base) : base;
    return hull(a ** c, b ** c);
  }
  // A negative base has a power only where the exponent happens to be whole.
  if (base[0] < 0 && c !== d) return ANY;
  const [a, b] = base.map((end) => Math.max(end, 0));
  return hull(a ** c, a ** d, b ** c, b ** d);
}

/** The range of sin or cos, which is 1 at `peak`. */
export function wave(f: (x: number) => number, peak: number, [a, b]: Range): Range {
  const reaches = (x: number): boolean => !(Math.ceil((a - x) / (2 * Math.PI)) > (b - x) / (2 * Math.PI));
  return [reaches(peak + Math.PI) ? -1 : Math.min(f(a), f(b)), reaches(peak) ? 1 : Math.max(f(a), f(b))];
}
