import type { Additive } from "@ivpf/numbers";
import { byPowers } from "../by-powers.js";
import { SCORE_TOLERANCE, type Ranking } from "../ranking.js";

/** One end of Eq. 1, from m = μ², n = ν² and the hesitation √(1 − m − n). */
type End = (m: number, n: number, hesitation: number) => number;

const f: End = (m, n, hesitation) => (m - n) * (1 + hesitation);

/** The least value of f over (m, n) and everything costlier. */
const floorOfF: End = (m, n, hesitation) => {
  if (m >= n) return Math.min(f(m, n, hesitation), 1 - 2 * n);
  // Here f rises with m. As n falls and the hesitation h grows, f is least where 3h² + 2h + 2m = 1.
  const h = (Math.sqrt(4 - 6 * m) - 1) / 3;
  return hesitation >= h ? f(m, n, hesitation) : f(m, 1 - m - h ** 2, h);
};

/** Where there is no hesitation, rounding leaves about 1e-16, and a square root would make that 1e-8. */
function root(square: number, scale: number): number {
  return square > 2e-15 * scale ? Math.sqrt(square) : 0;
}

function fromBounds(mu: number, nu: number): number {
  return f(mu ** 2, nu ** 2, root(1 - mu ** 2 - nu ** 2, 1));
}

/** Past this, even √exp(−x) is lost when added to 1. */
const NEGLIGIBLE = 76;

function fromCoordinates(end: End, xMu: number, xNu: number): number {
  if (xMu > NEGLIGIBLE) return 1;
  const rest = Math.exp(-xMu);
  const n = xNu > NEGLIGIBLE ? 0 : Math.exp(-xNu);
  return end(1 - rest, n, root(rest - n, rest * (1 + xMu)));
}

/** M + 2, which keeps the key away from zero, where a relative tolerance means nothing. */
function shifted(end: End, x: Additive): number {
  return 2 + (fromCoordinates(end, x[0], x[2]) + fromCoordinates(end, x[1], x[3])) / 2;
}

/**
 * Garg's improved score M, the paper's Eq. 1. It is not monotone: it peaks at 32/27 and then falls
 * toward 1 as a route gets costlier.
 */
export const gargM: Ranking = /* @__PURE__ */ byPowers({
  name: "garg-m",
  description: "Garg's improved score M, the paper's choice. Past M = 1 it can reward detours.",
  monotone: false,
  preservesOrder: false,
  score: ({ mu, nu }) => (fromBounds(mu[0], nu[0]) + fromBounds(mu[1], nu[1])) / 2,
  order: { key: (x) => shifted(f, x), floor: (x) => shifted(floorOfF, x), tolerance: SCORE_TOLERANCE },
});
