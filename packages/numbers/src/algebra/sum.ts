import { IvpfnError } from "../error.js";

/**
 * A sum, by its generator g. It is held as a function of u = −ln t and not of t itself, since t rounds to 1 for
 * the smallest costs and to 0 on long routes, while u does neither. The algebraic sum is then the identity.
 */
export interface Sum {
  readonly isConvex?: boolean;
  readonly name: string;
  /** g(t) as it is printed. */
  readonly formula?: { readonly plain: string; readonly latex: string };
  /** g(exp(−u)) */
  readonly forward: (u: number) => number;
  /** −ln g⁻¹(x) */
  readonly back: (x: number) => number;
}

export function badSum(message: string): IvpfnError {
  return new IvpfnError("bad-option", message);
}

/** Past 100, a power of an ordinary cost is too large or too small for a double. */
export function checkExponent(kind: string, p: number): void {
  if (!(p >= 0.01 && p <= 100)) throw badSum(`The sum ${kind} needs a p from 0.01 to 100, as in ${kind}:2.`);
}
