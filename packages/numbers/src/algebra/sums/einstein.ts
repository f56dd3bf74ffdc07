import type { Sum } from "../sum.js";
import { hamacher } from "./hamacher.js";

export function einstein(): Sum {
  return {
    ...hamacher(2),
    name: "einstein",
    formula: { plain: "ln((2 − t)/t)", latex: "\\ln\\frac{2 - t}{t}" },
  };
}
