import type { Algebra } from "@ivpf/numbers";
import type { Block, Formula } from "../report.js";

/** States an algebra that is not the paper's, with its formulas. */
export function algebraBlocks(algebra: Algebra | undefined): Block[] {
  if (!algebra || algebra.isDefault) return [];
  const { rung, sumName, generator } = algebra;
  const valid: Formula = {
    plain: `μU^${rung} + νU^${rung} ≤ 1`,
    latex: `\\mu_U^q + \\nu_U^q \\le 1,\\ q = ${rung}`,
  };
  const g = generator
    ? [{ plain: `g(t) = ${generator.plain}`, latex: `g(t) = ${generator.latex}` }]
    : ["a generator g of the user's own"];
  return [
    {
      paragraph: [
        `Costs are on rung ${rung}, where `,
        valid,
        `, and add up by the ${sumName} sum, with `,
        ...g,
        ".",
        ...OPERATIONS,
      ],
    },
  ];
}

/** Only where they are typeset are these worth their room. */
const OPERATIONS: Formula[] = [
  "\\mu_{a \\oplus b} = \\bigl(1 - g^{-1}(g(1 - \\mu_a^q) + g(1 - \\mu_b^q))\\bigr)^{1/q},",
  "\\nu_{a \\oplus b} = \\bigl(g^{-1}(g(\\nu_a^q) + g(\\nu_b^q))\\bigr)^{1/q},",
  "S = (\\mu_L^q + \\mu_U^q - \\nu_L^q - \\nu_U^q)/2.",
].map((latex) => ({ plain: "", latex }));
