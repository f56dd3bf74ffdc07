import { type Additive, additiveOnRung, checkAdditive } from "../additive.js";
import { checkFactor } from "../arithmetic.js";
import { equals, euclideanDistance } from "../comparison.js";
import { defaultScale } from "../default-scale.js";
import { IvpfnError } from "../error.js";
import { formatLong } from "../format.js";
import { type Ivpfn, trusted as onRungTwo, ZERO } from "../ivpfn.js";
import { scaleWith } from "../linguistic-scale.js";
import { averageWith, largestFirst } from "../means.js";
import { accuracy, hesitation, score } from "../measures.js";
import { parseCostWith } from "../parse-cost.js";
import { parseWith } from "../parse.js";
import { type Algebra, paperAlgebra } from "./algebra.js";
import { ownSum, type SumGenerator } from "./own-sum.js";
import { rungOf } from "./rung.js";
import { sumNamed } from "./sum-named.js";
import type { Sum } from "./sum.js";

export interface AlgebraOptions {
  /** 1 is intuitionistic, 2 (the default) Pythagorean, 3 Fermatean. */
  readonly rung?: number;
  /** "algebraic" (the default), "einstein", "hamacher:γ", "frank:s", "dombi:p", "aczel-alsina:p", or a generator. */
  readonly sum?: string | SumGenerator | SumGenerator["generator"];
}

/** The arithmetic on a rung, under a sum. With no options it is the paper's. */
export function algebra(options?: AlgebraOptions): Algebra {
  if (options === undefined) return paperAlgebra();
  const { rung = 2, sum = "algebraic", ...others } = options;
  if (typeof options !== "object" || Object.keys(others).length > 0) {
    throw new IvpfnError(
      "bad-option",
      'An algebra takes only a rung and a sum, as in algebra({ rung: 3, sum: "einstein" }).',
    );
  }
  const made =
    typeof sum === "string"
      ? sumNamed(sum)
      : ownSum(typeof sum === "function" ? { generator: sum } : { ...sum });
  return rung === 2 && typeof sum === "string" && made.name === "algebraic"
    ? paperAlgebra()
    : assemble(rung, made);
}

/** Everything follows from the additive form, in which ⊕ is + and k·a is k times the vector. */
function assemble(q: number, { name, formula, isConvex, forward, back }: Sum): Algebra {
  const { ivpfn, isIvpfn, trusted } = rungOf(q);
  const each = (x: readonly number[], f: (value: number, i: number) => number): Additive => [
    f(x[0], 0),
    f(x[1], 1),
    f(x[2], 2),
    f(x[3], 3),
  ];
  const bounds = ({ mu, nu }: Ivpfn): number[] => [...mu, ...nu];
  const raised = (a: Ivpfn, power: number): Additive => each(bounds(a), (t) => t ** power);

  const toAlgebraic = (x: readonly number[]): Additive => each(x, back);
  const toAdditive = (a: Ivpfn): Additive => each(additiveOnRung(a, q), forward);
  const fromAdditive = (x: readonly number[]): Ivpfn => {
    checkAdditive(x);
    return trusted(
      ...each(toAlgebraic(x), (u, i) => (i < 2 ? Math.abs(Math.expm1(-u)) ** (1 / q) : Math.exp(-u / q))),
    );
  };
  const toPythagorean = (a: Ivpfn): Ivpfn => onRungTwo(...raised(a, q / 2));

  const complement = ({ mu, nu }: Ivpfn): Ivpfn => trusted(nu[0], nu[1], mu[0], mu[1]);
  const sum = (values: Iterable<Ivpfn>): Ivpfn => {
    const terms = [...values].filter((value) => !equals(value, ZERO, 0));
    if (terms.length <= 1) return terms[0] ?? ZERO;
    return fromAdditive(terms.map(toAdditive).reduce((total, x) => each(total, (value, i) => value + x[i])));
  };
  const scale = (a: Ivpfn, k: number): Ivpfn => {
    checkFactor("factor", k);
    return k === 0 ? ZERO : k === 1 ? a : fromAdditive(each(toAdditive(a), (x) => k * x));
  };
  const product = (values: Iterable<Ivpfn>): Ivpfn => complement(sum(Array.from(values, complement)));
  const union = (a: Ivpfn, b: Ivpfn): Ivpfn =>
    trusted(...each(bounds(a), (t, i) => (i < 2 ? Math.max : Math.min)(t, bounds(b)[i])));
  const weightedAverage: Algebra["weightedAverage"] = (values, weights) =>
    averageWith({ sum, scale }, values, weights);
  const weightedGeometric: Algebra["weightedGeometric"] = (values, weights) =>
    complement(weightedAverage(values.map(complement), weights));
  const inOrder = (values: readonly Ivpfn[]): Ivpfn[] =>
    values.toSorted((a, b) => largestFirst(toPythagorean(a), toPythagorean(b)));

  const parse = (text: string): Ivpfn => parseWith(ivpfn, text);
  const defineScale: Algebra["defineScale"] = (terms) =>
    scaleWith(ivpfn, (a, b) => euclideanDistance(toPythagorean(a), toPythagorean(b)), terms);
  const words = defineScale(
    defaultScale.terms.map((term) => ({ ...term, value: trusted(...raised(term.value, 2 / q)) })),
  );

  return Object.freeze<Algebra>({
    ...{ rung: q, sumName: name, generator: formula, isDefault: false, isConvex, defaultScale: words },
    ...{ ivpfn, isIvpfn, scale, sum, product, complement, union, weightedAverage, weightedGeometric },
    ...{ parse, defineScale, toAdditive, fromAdditive, toPythagorean, toAlgebraic },
    add: (a, b) => sum([a, b]),
    multiply: (a, b) => product([a, b]),
    power(a, k) {
      checkFactor("exponent", k);
      return complement(scale(complement(a), k));
    },
    intersection: (a, b) => complement(union(complement(a), complement(b))),
    orderedWeightedAverage: (values, weights) => weightedAverage(inOrder(values), weights),
    orderedWeightedGeometric: (values, weights) => weightedGeometric(inOrder(values), weights),
    score: (a) => score(toPythagorean(a)),
    accuracy: (a) => accuracy(toPythagorean(a)),
    hesitation(a) {
      const [lower, upper] = hesitation(toPythagorean(a));
      return [lower ** (2 / q), upper ** (2 / q)];
    },
    parseCost: (text, scale = words) => parseCostWith(parse, text, scale),
    formatAdditive: (x, options) => formatLong(fromAdditive(x), toAlgebraic(x), q, options),
  });
}
