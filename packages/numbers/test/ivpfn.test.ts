import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyCost } from "../../../test/support/arbitraries.js";
import { accuracy, hesitation, ifn, isNonNegative, ivpfn, ONE, pfn, score, ZERO } from "../src/index.js";
import { refusal } from "./helpers.js";

describe("ivpfn", () => {
  it("makes a plain, deeply frozen copy of its bounds", () => {
    const mu: [number, number] = [0.4, 0.5];
    const a = ivpfn(mu, [0.3, 0.4]);
    mu[0] = 0;
    expect(a).toStrictEqual({ mu: [0.4, 0.5], nu: [0.3, 0.4] });
    expect([a, a.mu, a.nu].every(Object.isFrozen)).toBe(true);
  });

  it("reads a single number as an interval of no width, and -0 as 0", () => {
    expect(ivpfn(0.6, -0)).toStrictEqual({ mu: [0.6, 0.6], nu: [0, 0] });
  });

  it("keeps a number that is outside the circle only by rounding", () => {
    expect(ivpfn(Math.SQRT1_2, Math.SQRT1_2).mu[1]).toBe(Math.SQRT1_2);
    expect(ivpfn(1, 1e-7)).toEqual({ mu: [1, 1], nu: [1e-7, 1e-7] });
  });

  it("shows the sum of squares that is too large", () => {
    expect(refusal(() => ivpfn([0.1, 0.8], [0.1, 0.7]))).toMatchObject({
      code: "squares-above-one",
      message: expect.stringMatching(
        /^0.8² \+ 0.7² = 1.13, but the upper bounds' squares .* from rung 2.44\b/,
      ),
    });
    expect(refusal(() => ivpfn(1, 2e-6)).message).toContain("= 1.000000000004,");
  });

  it.each([
    [[0.5, 0.4], "reversed-interval"],
    [[40, 50], "out-of-range"],
    [[-0.1, 0.2], "out-of-range"],
    [[0.1, 1.2], "out-of-range"],
    [NaN, "not-a-number"],
    [[0, Infinity], "not-a-number"],
    [["0.1", "0.2"], "not-a-number"],
    [[0.1, 0.2, 0.3], "not-a-number"],
    [null, "not-a-number"],
    [undefined, "not-a-number"],
  ])("refuses the degree %j as %s, and says which degree it is", (degree, code) => {
    expect(refusal(() => ivpfn(degree as never, 0))).toMatchObject({
      code,
      message: expect.stringMatching(/^μ/),
    });
    expect(refusal(() => ivpfn(0, degree as never))).toMatchObject({
      code,
      message: expect.stringMatching(/^ν/),
    });
  });
});

describe("the special cases", () => {
  it("count ⟨√3/2, 1/2⟩ as Pythagorean but not as intuitionistic", () => {
    const root = Math.sqrt(3) / 2;
    expect(pfn(root, 0.5)).toEqual({ mu: [root, root], nu: [0.5, 0.5] });
    expect(refusal(() => ifn(root, 0.5)).code).toBe("sum-above-one");
  });

  it("include intuitionistic intervals whose upper bounds add up to 1", () => {
    expect(ifn([0.1, 0.7], [0.2, 0.3])).toEqual({ mu: [0.1, 0.7], nu: [0.2, 0.3] });
  });

  it("give a point the score μ² − ν² and the accuracy μ² + ν²", () => {
    expect(score(pfn(0.6, 0.3))).toBeCloseTo(0.27, 15);
    expect(accuracy(pfn(0.6, 0.3))).toBeCloseTo(0.45, 15);
  });
});

describe("the measures", () => {
  it("average the two ends", () => {
    const a = ivpfn([0.4, 0.5], [0.3, 0.4]);
    expect(score(a)).toBeCloseTo((0.16 + 0.25 - 0.09 - 0.16) / 2, 15);
    expect(accuracy(a)).toBeCloseTo((0.16 + 0.25 + 0.09 + 0.16) / 2, 15);
  });

  it("put every number between zero, at −1, and one, at 1", () => {
    expect([score(ZERO), score(ONE)]).toEqual([-1, 1]);
    fc.assert(fc.property(anyCost, (a) => Math.abs(score(a)) <= accuracy(a) && accuracy(a) <= 1));
  });

  it("take the lower end of the hesitation from the upper bounds", () => {
    const [lower, upper] = hesitation(ivpfn([0.4, 0.5], [0.3, 0.4]));
    expect(lower).toBeCloseTo(Math.sqrt(0.59), 15);
    expect(upper).toBeCloseTo(Math.sqrt(0.75), 15);
  });

  it("find no hesitation on the circle", () => {
    for (const a of [pfn(0.6, 0.8), pfn(Math.sqrt(3) / 2, 0.5), pfn(1, 1e-7)])
      expect(hesitation(a)).toEqual([0, 0]);
  });

  it("call a number non-negative only when μ reaches ν at both ends", () => {
    expect(isNonNegative(ivpfn([0.3, 0.4], [0.3, 0.4]))).toBe(true);
    expect(isNonNegative(ivpfn([0.2, 0.5], [0.3, 0.4]))).toBe(false);
    expect(isNonNegative(ivpfn([0.3, 0.4], [0.2, 0.5]))).toBe(false);
  });
});
