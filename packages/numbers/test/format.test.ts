import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ordinaryCost } from "../../../test/support/arbitraries.js";
import { format, formatAdditive, formatNumber, ivpfn, ONE, parse, toAdditive, ZERO } from "../src/index.js";
import { expectNear, refusal } from "./helpers.js";

describe("format", () => {
  const a = ivpfn([0.714692, 0.823833], [1.23456e-7, 0.024]);

  it("writes Unicode, ASCII and LaTeX", () => {
    expect(format(a)).toBe("⟨[0.7147, 0.8238], [1.235e-7, 0.024]⟩");
    expect(format(a, { style: "ascii", precision: 2 })).toBe("<[0.71, 0.82], [1.2e-7, 0.024]>");
    expect(format(a, { style: "latex", precision: 1 })).toBe(
      String.raw`\langle [0.7, 0.8], [1 \times 10^{-7}, 0.02] \rangle`,
    );
  });

  it.each([{ precision: -1 }, { precision: 2.5 }, { precision: 18 }, { style: "constructor" }])(
    "refuses %j",
    (options) => {
      expect(refusal(() => format(a, options as never)).code).toBe("bad-option");
    },
  );
});

describe("formatNumber", () => {
  it.each([
    [0.965067, "0.9651"],
    [1.185185, "1.1852"],
    [1234.56789, "1234.5679"],
    [0.00123456, "0.001235"],
    [0.000099999999, "0.0001"],
    [-0.5, "−0.5"],
    [-0, "0"],
    [5e-324, "5e-324"],
    [1e21, "1e21"],
    [-Infinity, "−∞"],
    [NaN, "NaN"],
  ])("writes %d as %s", (n, text) => {
    expect(formatNumber(n)).toBe(text);
  });

  it("writes ASCII that Number reads back", () => {
    fc.assert(
      fc.property(
        fc.double({ noNaN: true }),
        (n) => Number(formatNumber(n, { style: "ascii", precision: "full" })) === n,
      ),
    );
  });
});

describe("formatAdditive", () => {
  /** The additive form of n arcs of ⟨0.6, 0.1⟩, for which 1 − μ² = 0.64ⁿ and ν = 10⁻ⁿ. */
  const arcs = (n: number) => {
    const [mu, nu] = [-n * Math.log(0.64), -n * Math.log(0.01)];
    return [mu, mu, nu, nu] as const;
  };

  it("writes an ordinary cost, and a true zero or one, as format does", () => {
    for (const a of [ivpfn([0.4, 0.5], [0.3, 0.4]), ZERO, ONE])
      expect(formatAdditive(toAdditive(a))).toBe(format(a));
  });

  it("writes a μ that would round to 1 as its gap below 1", () => {
    // 0.64²² / 2 = 2.72e-5
    expect(formatAdditive(arcs(22), { precision: 2 })).toBe("⟨[1−2.7e-5, 1−2.7e-5], [1e-22, 1e-22]⟩");
    expect(formatAdditive(arcs(22), { precision: 2, style: "latex" })).toContain(
      String.raw`[1-2.7 \times 10^{-5},`,
    );
  });

  it("goes on where doubles end", () => {
    // 0.64⁵⁰⁰⁰ / 2 = 2³⁰⁰⁰⁰ / 2 × 10⁻¹⁰⁰⁰⁰, and 2²⁹⁹⁹⁹ has 9031 digits, beginning 39704.
    expect(String(2n ** 29999n)).toMatch(/^39704\d{9026}$/);
    expect(formatAdditive(arcs(5000), { style: "ascii" })).toBe(
      "<[1-3.97e-970, 1-3.97e-970], [1e-5000, 1e-5000]>",
    );
  });

  it("writes what parse can read, at any length", () => {
    fc.assert(
      fc.property(ordinaryCost, fc.integer({ min: 1, max: 3000 }), (a, n) => {
        const x = toAdditive(a).map((coordinate) => coordinate * n) as [number, number, number, number];
        const expected = [
          ...a.mu.map((mu) => Math.sqrt(1 - (1 - mu * mu) ** n)),
          ...a.nu.map((nu) => nu ** n),
        ];
        expectNear(parse(formatAdditive(x, { precision: 8 })), expected, 1e-8);
      }),
    );
  });
});

it("writes an exponent that is itself vast as a power of ten", () => {
  // ν = exp(−x / 2) = 10^(−x / 4.605)
  expect(formatAdditive([0, 0, 4.60517e30, 0])).toBe("⟨[0, 0], [10^(-1e30), 1]⟩");
  expect(formatAdditive([0, 0, 4.60517e30, 0], { style: "latex" })).toContain("10^{-1 \\times 10^{30}}");
});
