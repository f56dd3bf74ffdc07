import { checkExponent, type Sum } from "../sum.js";

export function aczelAlsina(p: number): Sum {
  checkExponent("aczel-alsina", p);
  return {
    name: `aczel-alsina:${p}`,
    formula: { plain: `(−ln t)^${p}`, latex: `(-\\ln t)^{${p}}` },
    forward: (u) => u ** p,
    back: (x) => x ** (1 / p),
  };
}
