import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyAlgebra, anyCost, movedTo, ordinaryCost, SUMS } from "../../../test/support/arbitraries.js";
import * as numbers from "../src/index.js";
import { bounds, expectNear, refusal } from "./helpers.js";

const { algebra, ONE, ZERO } = numbers;

/** Each sum's t-norm in closed form, which uses no generator. */
const NORMS = {
  algebraic: (x, y) => x * y,
  einstein: (x, y) => (x * y) / (1 + (1 - x) * (1 - y)),
  hamacher: (x, y, p) => (x * y) / (p + (1 - p) * (x + y - x * y)),
  frank: (x, y, p) => Math.log(1 + ((p ** x - 1) * (p ** y - 1)) / (p - 1)) / Math.log(p),
  dombi: (x, y, p) => 1 / (1 + ((1 / x - 1) ** p + (1 / y - 1) ** p) ** (1 / p)),
  "aczel-alsina": (x, y, p) => Math.exp(-(((-Math.log(x)) ** p + (-Math.log(y)) ** p) ** (1 / p))),
};

function forAll(cost, check) {
  fc.assert(
    fc.property(anyAlgebra, cost, cost, cost, (it, ...costs) =>
      check(it, ...costs.map((one) => movedTo(it, one))),
    ),
    { numRuns: 500 },
  );
}

describe("every algebra", () => {
  it("adds and multiplies by its t-norm", () => {
    forAll(ordinaryCost, ({ rung: q, sumName, add, multiply }, a, b) => {
      const [name, p] = sumName.split(":");
      const low = (x, y) => NORMS[name](x ** q, y ** q, +p) ** (1 / q);
      const high = (x, y) => (1 - NORMS[name](1 - x ** q, 1 - y ** q, +p)) ** (1 / q);
      const by = (mu, nu) => bounds(a).map((x, i) => (i < 2 ? mu : nu)(x, bounds(b)[i]));
      expectNear(add(a, b), by(high, low), 1e-7);
      expectNear(multiply(a, b), by(low, high), 1e-7);
    });
  });

  it("keeps the laws of a sum and its multiples", () => {
    forAll(ordinaryCost, ({ add, scale, power, multiply, weightedAverage, weightedGeometric }, a, b, c) => {
      expectNear(add(a, b), add(b, a));
      expectNear(add(add(a, b), c), add(a, add(b, c)), 1e-9);
      expectNear(scale(add(a, b), 0.7), add(scale(a, 0.7), scale(b, 0.7)), 1e-9);
      expectNear(scale(a, 2), add(a, a));
      expectNear(power(a, 2), multiply(a, a));
      expectNear(weightedAverage([a, a], [1, 3]), a, 1e-9);
      expectNear(weightedGeometric([a, a], [1, 3]), a, 1e-9);
    });
  });

  it("stays on its rung, with zero and one as the ends", () => {
    forAll(anyCost, ({ rung, add, multiply, scale }, a, b) => {
      for (const { mu, nu } of [add(a, b), multiply(a, b), scale(a, 0.01), scale(a, 5000)]) {
        expect(0 <= mu[0] && mu[0] <= mu[1] && 0 <= nu[0] && nu[0] <= nu[1]).toBe(true);
        expect(mu[1] ** rung + nu[1] ** rung).toBeLessThan(1 + 1e-9);
      }
      expectNear(add(a, ZERO), a);
      expectNear(add(a, ONE), ONE);
    });
  });

  it("has a score, an accuracy and a hesitation in the powers of its rung", () => {
    const { ivpfn, parse, score, accuracy, hesitation } = algebra({ rung: 3 });
    const a = parse("<[0.5,0.9],[0.1,0.6]>");
    expect(a).toEqual(ivpfn([0.5, 0.9], [0.1, 0.6]));
    expect(score(a)).toBeCloseTo((0.125 + 0.729 - 0.001 - 0.216) / 2, 12);
    expect(accuracy(a)).toBeCloseTo((0.125 + 0.729 + 0.001 + 0.216) / 2, 12);
    expect(hesitation(a)[0]).toBeCloseTo(Math.cbrt(0.055), 12);
  });

  it.each(SUMS)("tells 5,000 arcs from 5,001 under %s", (sum) => {
    const { toAdditive, formatAdditive, defaultScale } = algebra({ sum, rung: 3 });
    const times = (arcs) => toAdditive(defaultScale.get("low")).map((x) => x * arcs);
    expect(formatAdditive(times(5000), { precision: 8 })).not.toBe(
      formatAdditive(times(5001), { precision: 8 }),
    );
  });
});

describe("algebra", () => {
  it("is the package's own functions by default", () => {
    expect(algebra({ rung: 2, sum: "algebraic" })).toMatchObject({ add: numbers.add, ivpfn: numbers.ivpfn });
  });

  it("takes a generator, with its inverse or without", () => {
    const generator = (t) => Math.log((2 - t) / t);
    const sums = [generator, { generator, inverse: (x) => 2 / (Math.exp(x) + 1) }];
    const adds = sums.map((sum) => algebra({ sum }).add);
    fc.assert(
      fc.property(ordinaryCost, ordinaryCost, (a, b) => {
        for (const add of adds) expectNear(add(a, b), algebra({ sum: "einstein" }).add(a, b), 1e-9);
      }),
    );
  });

  it.each([
    [{ rung: 0.5 }, /rung/],
    [{ rung: 1e17 }, /rung/],
    [{ rung: NaN }, /rung/],
    [{ sum: "einstien" }, /einstein/],
    [{ sum: "frank:1" }, /frank/],
    [{ sum: "hamacher:-1" }, /hamacher/],
    [{ sum: "dombi:x" }, /dombi/],
    [{ sum: (t) => 1 - t }, /g\(0\) = 1/],
    [{ sum: { generator: (t) => -Math.log(t), inverse: (x) => x } }, /inverse/],
    [{ q: 3 }, /only a rung and a sum/],
  ])("refuses %o", (options, message) => {
    expect(refusal(() => algebra(options)).message).toMatch(message);
  });

  it("refuses a cost whose power would round to nothing on a very high rung", () => {
    const { ivpfn, isIvpfn } = algebra({ rung: 1000 });
    expect(refusal(() => ivpfn([0.4, 0.7], 0.1)).message).toMatch(/0\.4\^1000 is too small/);
    expect([0, 0.4, 0.6].map((mu) => isIvpfn({ mu: [mu, 0.7], nu: [0, 0] }))).toEqual([true, false, true]);
  });

  it("names the least rung on which a value is valid", () => {
    // 2 × 0.9^q = 1 at q = ln 2 / −ln 0.9 = 6.579.
    expect(refusal(() => algebra({ rung: 3 }).ivpfn(0.9, 0.9)).message).toMatch(/6\.58.*7/);
    expect(refusal(() => algebra({ rung: 3 }).ivpfn(1, 0.5)).message).toMatch(/no rung/i);
  });
});
