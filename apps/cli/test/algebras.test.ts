import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { root } from "../../../test/support/workspace.js";
import { file, folder, ivpf, json, PAPER } from "./run.js";

const TRIP = ["--from", "1", "--to", "6"];
const VARIANT = ["--rung", "3", "--sum", "einstein"];
const FERMATEAN = file("fermatean.csv", 'from,to,cost\na,b,"<[0.5,0.9],[0.1,0.6]>"\n');

describe("another algebra", () => {
  it("is offered for a value that needs it", () => {
    expect(ivpf("route", FERMATEAN, "--from", "a", "--to", "b").stderr).toMatch(/row 2.*--rung 3/);
    expect(json("route", FERMATEAN, "--from", "a", "--to", "b", "--rung", "3").cost.mu).toEqual([0.5, 0.9]);
  });

  it.each(["route", "trace", "alternatives", "tradeoffs", "sensitivity", "compare"])(
    "is stated by %s",
    (name) => {
      expect(ivpf(name, PAPER, ...TRIP, ...VARIANT).stdout).toMatch(/rung 3.*einstein/s);
      expect(ivpf(name, PAPER, ...TRIP, ...VARIANT, "--format", "csv").stderr).toMatch(/rung 3.*einstein/);
      expect(ivpf(name, PAPER, ...TRIP).stdout).not.toContain("rung");
    },
  );

  it("has its formulas typeset", () => {
    expect(ivpf("trace", PAPER, ...TRIP, ...VARIANT, "--format", "latex").stdout).toContain(
      "\\frac{2 - t}{t}",
    );
  });

  it.each(["json", "graphml"])("is kept in %s", (format) => {
    ivpf("convert", PAPER, `variant.${format}`, ...VARIANT);
    expect(json("route", `variant.${format}`, ...TRIP)).toEqual(json("route", PAPER, ...TRIP, ...VARIANT));
  });

  it("alone raises the version of a file", () => {
    const versionWith = (...flags) => {
      ivpf("convert", PAPER, "saved.json", "--force", ...flags);
      return JSON.parse(readFileSync(join(folder, "saved.json"), "utf8")).version;
    };
    expect([versionWith(), versionWith("--rung", "2"), versionWith("--sum", "dombi:2")]).toEqual([1, 1, 2]);
  });

  // This file is what version 2 means. Never change it.
  it("is read in version 2", () => {
    const { cost } = json(
      "route",
      join(root, "packages/io/test/fixtures/version-2.json"),
      "--from",
      "a",
      "--to",
      "c",
    );
    // Einstein's sum of x with itself is 2x / (1 + x²), in cubes.
    expect(cost.mu[1] ** 3).toBeCloseTo((2 * 0.729) / (1 + 0.729 ** 2), 12);
  });

  it("is set beside the others by compare", () => {
    const { stdout } = ivpf("compare", PAPER, ...TRIP, "--sums", "algebraic,dombi:2");
    expect(stdout).toMatch(/algebraic +A +garg-m +0.9651.*\ndombi:2 +B/);
  });

  it("ranks all the sums alike, though auto would keep M for only some", () => {
    const { stdout } = ivpf("compare", PAPER, ...TRIP, "--sums", "algebraic,einstein");
    expect(stdout).toMatch(/algebraic +A +score-accuracy.*\neinstein +A +score-accuracy/);
  });
});

describe("audit", () => {
  it("shows flaws, and does not call their absence a proof", () => {
    expect(ivpf("audit", "garg-m").stdout).toContain("Algorithm 1 keeps the first arc");
    expect(ivpf("audit", "=muU").stdout).toContain("not a proof");
    expect(json("audit", join(root, "examples/worst-case.mjs")).monotonicity).toBeNull();
  });
});
