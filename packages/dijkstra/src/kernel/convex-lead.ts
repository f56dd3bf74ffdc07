import type { Additive } from "@ivpf/numbers";
import type { Box, Terms } from "./enclose.js";
import type { Lead } from "./pruning.js";

/** Slopes are taken between a point and one this many times as far out. */
const SECANT = 1.01;
/** A term that drops by less than this share has no slope that can be trusted. */
const NOISE = 1e-11;

/**
 * Says when one label is ahead of another on every route that ends in a box. A convex term is steepest at the box's
 * low side and flattest at its high side. So a label is ahead if its savings, at the flattest slopes, outweigh its
 * excesses at the steepest by more than `margin`.
 */
export function convexLead(terms: Terms, { low, high }: Box, margin: number): Lead {
  const slopes = low.map((_, i) => {
    const term = (x: number): number => terms([x, x, x, x])[i];
    const slopeAfter = (x: number): number => {
      const drop = term(x) - term(x * SECANT);
      return drop > NOISE * term(x) ? drop / (x * SECANT - x) : NaN;
    };
    const [flattest, steepest] = [slopeAfter(high[i]), slopeAfter(low[i] / SECANT)];
    return { flattest: flattest > 0 ? flattest : 0, steepest: steepest > 0 ? steepest : Infinity };
  });
  const isAhead = (a: Additive, b: Additive): boolean => {
    let lead = 0;
    for (let i = 0; i < 4; i++) {
      if (a[i] !== b[i]) lead += (b[i] - a[i]) * (a[i] < b[i] ? slopes[i].flattest : slopes[i].steepest);
    }
    return lead > margin;
  };
  return (a, b) => (isAhead(a, b) ? -1 : +isAhead(b, a));
}
