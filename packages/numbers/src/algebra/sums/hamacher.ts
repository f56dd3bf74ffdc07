import { badSum, type Sum } from "../sum.js";

export function hamacher(gamma: number): Sum {
  if (!(gamma >= 1e-9 && gamma <= 1e9))
    throw badSum("The sum hamacher needs a γ above 0, from 1e-9 to 1e9, as in hamacher:3.");
  const stretch =
    (factor: number) =>
    (u: number): number =>
      u < 100 ? Math.log1p(factor * Math.expm1(u)) : u + Math.log(factor);
  return {
    name: `hamacher:${gamma}`,
    formula: {
      plain: `ln((γ + (1 − γ)t)/t), γ = ${gamma}`,
      latex: `\\ln\\frac{\\gamma + (1 - \\gamma)t}{t},\\ \\gamma = ${gamma}`,
    },
    forward: stretch(gamma),
    back: stretch(1 / gamma),
  };
}
