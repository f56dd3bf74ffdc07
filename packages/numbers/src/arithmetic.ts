import { IvpfnError } from "./error.js";
import { type Ivpfn, ONE, trusted, ZERO } from "./ivpfn.js";

/** a ⊕ b, the cost of taking `a` and then `b`: membership accumulates and non-membership shrinks. */
export function add(a: Ivpfn, b: Ivpfn): Ivpfn {
  return trusted(
    pythagoreanSum(a.mu[0], b.mu[0]),
    pythagoreanSum(a.mu[1], b.mu[1]),
    a.nu[0] * b.nu[0],
    a.nu[1] * b.nu[1],
  );
}

/** a ⊗ b: ⊕ with membership and non-membership exchanged. */
export function multiply(a: Ivpfn, b: Ivpfn): Ivpfn {
  return complement(add(complement(a), complement(b)));
}

/** k·a for a finite k ≥ 0. For a whole k this is `a` added k times, so 0·a is zero. */
export function scale(a: Ivpfn, k: number): Ivpfn {
  checkFactor("factor", k);
  if (k === 0) return ZERO;
  if (k === 1) return a;
  return trusted(
    pythagoreanMultiple(a.mu[0], k),
    pythagoreanMultiple(a.mu[1], k),
    a.nu[0] ** k,
    a.nu[1] ** k,
  );
}

/** aᵏ for a finite k ≥ 0. For a whole k this is `a` multiplied k times, so a⁰ is one. */
export function power(a: Ivpfn, k: number): Ivpfn {
  checkFactor("exponent", k);
  return complement(scale(complement(a), k));
}

/** ⊕ over any number of values; zero when there are none. */
export function sum(values: Iterable<Ivpfn>): Ivpfn {
  let total = ZERO;
  for (const value of values) total = add(total, value);
  return total;
}

/** ⊗ over any number of values; one when there are none. */
export function product(values: Iterable<Ivpfn>): Ivpfn {
  let total = ONE;
  for (const value of values) total = multiply(total, value);
  return total;
}

/** ⟨ν, μ⟩: the opposite judgement. */
export function complement({ mu, nu }: Ivpfn): Ivpfn {
  return trusted(nu[0], nu[1], mu[0], mu[1]);
}

/** a ∪ b: the larger membership and the smaller non-membership, at each end. */
export function union(a: Ivpfn, b: Ivpfn): Ivpfn {
  return trusted(
    Math.max(a.mu[0], b.mu[0]),
    Math.max(a.mu[1], b.mu[1]),
    Math.min(a.nu[0], b.nu[0]),
    Math.min(a.nu[1], b.nu[1]),
  );
}

/** a ∩ b: the smaller membership and the larger non-membership, at each end. */
export function intersection(a: Ivpfn, b: Ivpfn): Ivpfn {
  return complement(union(complement(a), complement(b)));
}

/** √(s² + t² − s²t²), arranged so that 0 and 1 behave exactly and the smallest degrees do not underflow. */
function pythagoreanSum(s: number, t: number): number {
  const larger = Math.max(s, t);
  return Math.min(1, Math.hypot(larger, Math.min(s, t) * Math.sqrt(1 - larger * larger)));
}

/** √(1 − (1 − t²)ᵏ), through logarithms so that a small t does not vanish beside the 1. */
function pythagoreanMultiple(t: number, k: number): number {
  return Math.sqrt(-Math.expm1(k * Math.log1p(-t * t)));
}

export function checkFactor(name: string, k: number): void {
  if (!Number.isFinite(k) || k < 0) {
    throw new IvpfnError("bad-factor", `The ${name} is ${k}, but it must be a finite number, 0 or more.`);
  }
}
