import { badSum, type Sum } from "./sum.js";

/** A sum of your own, by a function that falls from g(0) = ∞ to g(1) = 0. */
export interface SumGenerator {
  readonly name?: string;
  readonly generator: (t: number) => number;
  /** Without it, the generator is inverted by bisection, which is some fifty times slower. */
  readonly inverse?: (x: number) => number;
}

/** Past this u, t is about to underflow, and the generator is continued as a straight line in u. */
const FAR = 600;

export function ownSum({ name = "own", generator, inverse }: SumGenerator): Sum {
  if (typeof generator !== "function" || !["function", "undefined"].includes(typeof inverse)) {
    throw badSum('A sum must be a name such as "einstein", or { generator, inverse } with two functions.');
  }
  const near = (u: number): number => generator(Math.exp(-u)) + 0;
  const [end, slope] = [near(FAR), near(FAR) - near(FAR - 1)];
  const forward = (u: number): number => (u === 0 ? 0 : u < FAR ? near(u) : end + (slope * (u - FAR) || 0));
  const back = (x: number): number => {
    if (x === 0 || x === Infinity) return x;
    return x >= end ? FAR + (x - end) / slope : inverse ? Math.abs(Math.log(inverse(x))) : solve(near, x);
  };

  const samples = [0.999, 0.9, 0.7, 0.5, 0.3, 0.1, 0.001];
  if (!(Math.abs(generator(1)) < 1e-12 && generator(0) === Infinity)) {
    throw badSum(
      `A generator must fall from g(0) = ∞ to g(1) = 0, but this one has g(0) = ${generator(0)} and g(1) = ${generator(1)}.`,
    );
  }
  const rising = samples.find((t, at) => !(generator(t) > generator(samples[at - 1] ?? 1)));
  if (rising !== undefined)
    throw badSum(`A generator must fall all the way, but this one does not at t = ${rising}.`);
  const astray = samples.find((t) => !(Math.abs(Math.exp(-back(generator(t))) - t) < 1e-9));
  if (astray !== undefined)
    throw badSum(`The inverse must undo the generator, but it does not at t = ${astray}.`);
  return { name, forward, back };
}

/** Bisects on the logarithm, so that a tiny u keeps its digits. */
function solve(rising: (u: number) => number, x: number): number {
  let [low, high] = [1e-17, FAR];
  for (let step = 0; step < 60; step++) {
    const middle = Math.sqrt(low * high);
    if (rising(middle) < x) low = middle;
    else high = middle;
  }
  return high;
}
