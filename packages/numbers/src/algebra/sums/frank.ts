import { badSum, type Sum } from "../sum.js";

export function frank(s: number): Sum {
  if (!(s >= 1e-6 && s <= 1e6 && s !== 1))
    throw badSum("The sum frank needs an s above 0 and other than 1, from 1e-6 to 1e6, as in frank:2.");
  const { exp, expm1, log, log1p } = Math;
  const ln = log(s);
  // Each is worked from 1 − t where t is near 1, from t further on, and is a straight line in the end.
  const offset = log((s - 1) / ln);
  return {
    name: `frank:${s}`,
    formula: { plain: `ln((s − 1)/(s^t − 1)), s = ${s}`, latex: `\\ln\\frac{s - 1}{s^t - 1},\\ s = ${s}` },
    forward: (u) =>
      u < 0.1
        ? -log1p(expm1(ln * expm1(-u)) / (1 - 1 / s))
        : u < 100
          ? log((s - 1) / expm1(ln * exp(-u)))
          : u + offset,
    back: (x) =>
      x < 0.1
        ? -log1p(log1p((1 - 1 / s) * expm1(-x)) / ln)
        : x < 100
          ? log(ln / log1p((s - 1) * exp(-x)))
          : x - offset,
  };
}
