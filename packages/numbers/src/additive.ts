import { IvpfnError } from "./error.js";
import { type Ivpfn, trusted } from "./ivpfn.js";

/**
 * x = (−ln(1 − μL²), −ln(1 − μU²), −ln νL², −ln νU²), in which ⊕ is vector addition and long sums do not
 * saturate. Always 0 ≤ x₀ ≤ x₁ ≤ x₃ ≤ x₂ ≤ ∞; infinity stands for μ = 1 or ν = 0, a cost like any other.
 */
export type Additive = readonly [number, number, number, number];

/** How far, relatively, sums taken in different orders may leave coordinates out of order. */
const DISORDER = 1e-9;

/** The additive form of a number. Its coordinates are exactly in order, and none is -0. */
export function toAdditive({ mu, nu }: Ivpfn): Additive {
  return additiveOnRung({ mu, nu }, 2);
}

/** The additive form under the algebraic sum, with q-th powers for squares. */
export function additiveOnRung({ mu, nu }: Ivpfn, q: number): Additive {
  let x1 = fromMembership(mu[1], q);
  let x3 = fromNonMembership(nu[1], q);
  // On the circle, rounding can cross these two. The smaller degree holds more digits, so it decides.
  if (x3 < x1) {
    if (mu[1] > nu[1]) x1 = x3;
    else x3 = x1;
  }
  return [Math.min(fromMembership(mu[0], q), x1), x1, Math.max(fromNonMembership(nu[0], q), x3), x3];
}

/** The number that has the additive form `x`. Past a coordinate of about 37, μ rounds to 1. */
export function fromAdditive(x: readonly number[]): Ivpfn {
  checkAdditive(x);
  return trusted(toMembership(x[0]), toMembership(x[1]), toNonMembership(x[2]), toNonMembership(x[3]));
}

export function checkAdditive(x: readonly number[]): void {
  if (!(
    x.length === 4 &&
    inOrder(0, x[0]) &&
    inOrder(x[0], x[1]) &&
    inOrder(x[1], x[3]) &&
    inOrder(x[3], x[2])
  )) {
    throw new IvpfnError(
      "bad-additive",
      `(${Array.from(x, String).join(", ")}) is no additive form: it must be four numbers with 0 ≤ x₀ ≤ x₁ ≤ x₃ ≤ x₂.`,
    );
  }
}

/** log₁₀(1 − μ) for a membership coordinate, accurate long after μ itself has rounded to 1. */
export function log10MembershipGap(x: number, rung = 2): number {
  if (rung === 2) return (-x - Math.log1p(toMembership(x))) / Math.LN10;
  // 1 − (1 − t)^(1/q), where t = exp(−x), tends to t/q.
  return x > 40
    ? (-x - Math.log(rung)) / Math.LN10
    : Math.log10(-Math.expm1(Math.log1p(-Math.exp(-x)) / rung));
}

/** log₁₀ ν for a non-membership coordinate, accurate long after ν itself has underflowed. */
export function log10NonMembership(x: number, rung = 2): number {
  return -x / rung / Math.LN10;
}

/** The type check stops `null`, which is how JSON writes infinity, from passing as 0. */
function inOrder(low: number, high: number): boolean {
  return typeof high === "number" && low <= high * (1 + DISORDER);
}

function fromMembership(mu: number, q: number): number {
  return -Math.log1p(q === 2 ? -mu * mu : -(mu ** q));
}

function fromNonMembership(nu: number, q: number): number {
  return Math.abs(q * Math.log(nu));
}

function toMembership(x: number): number {
  return Math.sqrt(Math.abs(Math.expm1(-x)));
}

function toNonMembership(x: number): number {
  return Math.exp(-x / 2);
}
