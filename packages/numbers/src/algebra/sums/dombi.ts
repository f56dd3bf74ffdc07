import { checkExponent, type Sum } from "../sum.js";

export function dombi(p: number): Sum {
  checkExponent("dombi", p);
  return {
    name: `dombi:${p}`,
    formula: { plain: `((1 − t)/t)^${p}`, latex: `\\left(\\frac{1 - t}{t}\\right)^{${p}}` },
    isConvex: p >= 1,
    forward: (u) => Math.expm1(u) ** p,
    back: (x) => (Math.log(x) / p < 100 ? Math.log1p(x ** (1 / p)) : Math.log(x) / p),
  };
}
