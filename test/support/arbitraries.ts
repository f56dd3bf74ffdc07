import { algebra, type Ivpfn, ivpfn, ONE, ZERO } from "@ivpf/numbers";
import fc from "fast-check";

/** Costs whose μU, and whose other bounds as fractions of the room that is left, come from `fraction`. */
function costsFrom(fraction: fc.Arbitrary<number>, round = (bound: number) => bound): fc.Arbitrary<Ivpfn> {
  return fc.tuple(fraction, fraction, fraction, fraction).map(([muL, muU, nuL, nuU]) => {
    const nu = nuU * Math.sqrt(1 - muU * muU);
    return ivpfn([round(muL * muU), round(muU)], [round(nuL * nu), round(nu)]);
  });
}

/** Evenly spread over (0, 1); `fc.double` alone gives almost nothing but tiny numbers. */
const inside = fc.integer({ min: 1, max: 999_999 }).map((millionths) => millionths / 1e6);
const tenth = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);

/** Costs well away from the edges, where textbook formulas are accurate too. */
export const ordinaryCost = costsFrom(inside.map((fraction) => 0.05 + 0.9 * fraction));

/** Costs of one decimal, as people write them. They often tie. */
export const roundCost = costsFrom(tenth, (bound) => Math.floor(bound * 10 + 1e-9) / 10);

/** Costs at the edges: zero, one, μ = 1, ν = 0, tiny degrees, on the circle and a rounding error outside it. */
export const boundaryCost = fc.oneof(
  fc.constantFrom(ZERO, ONE, ivpfn(0, 0), ivpfn([0, 1], 0), ivpfn(0, [0, 1]), ivpfn(1, 1e-7), ivpfn(1e-7, 1)),
  costsFrom(fc.oneof(fc.constantFrom(0, 1, 1e-9, 1 - 1e-9), inside)),
);

/** Any valid cost. */
export const anyCost = fc.oneof(ordinaryCost, roundCost, boundaryCost);

export const SUMS = ["algebraic", "einstein", "hamacher:0.5", "hamacher:3", "frank:0.3", "frank:2"].concat(
  ["dombi", "aczel-alsina"].flatMap((name) => [`${name}:0.7`, `${name}:2`]),
);

export const anyAlgebra = fc
  .record({ rung: fc.constantFrom(1, 1.5, 2, 3, 5), sum: fc.constantFrom(...SUMS) })
  .map((options) => algebra(options));

/** The cost on an algebra's rung that has the same powers as a Pythagorean one. */
export function movedTo({ rung, ivpfn }, { mu, nu }: Ivpfn): Ivpfn {
  return ivpfn(...[mu, nu].map((pair) => pair.map((bound) => bound ** (2 / rung))));
}
