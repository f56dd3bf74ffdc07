import type { Algebra } from "@ivpf/numbers";
import type { Ranking } from "./ranking.js";

/**
 * Finishes a ranking that sees only the squares of a cost's bounds. In another algebra it sees their q-th
 * powers, which are the squares of the same cost moved to rung 2.
 */
export function byPowers(definition: Omit<Ranking, "under">): Ranking {
  const { score, logGap, order } = definition;
  const under = (algebra: Algebra): Ranking => {
    if (algebra.isDefault) return ranking;
    const { toAlgebraic, toPythagorean } = algebra;
    const { key, floor, tieBreak, tolerance, form } = order;
    const moved = {
      ...definition,
      algebra,
      under,
      score: (cost: Parameters<typeof score>[0]) => score(toPythagorean(cost)),
    };
    // What the searches make of an order's form holds only where ⊕ multiplies the powers.
    if (algebra.sumName === "algebraic" && algebra.generator) return Object.freeze(moved);
    return Object.freeze<Ranking>({
      ...moved,
      logGap: logGap && ((x) => logGap(toAlgebraic(x))),
      order: {
        tolerance,
        terms:
          algebra.isConvex && form?.kind === "exponential"
            ? (x) => toAlgebraic(x).map((u, i) => form.weights[i] * Math.exp(-u))
            : undefined,
        key: (x) => key(toAlgebraic(x)),
        floor: floor && ((x) => floor(toAlgebraic(x))),
        tieBreak: tieBreak && ((a, b) => tieBreak(toAlgebraic(a), toAlgebraic(b))),
      },
    });
  };
  const ranking: Ranking = Object.freeze({ ...definition, under });
  return ranking;
}
