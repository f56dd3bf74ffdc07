import type { Sum } from "../sum.js";

/** The paper's sum. */
export function algebraic(): Sum {
  return {
    name: "algebraic",
    formula: { plain: "−ln t", latex: "-\\ln t" },
    forward: (u) => u,
    back: (x) => x,
  };
}
