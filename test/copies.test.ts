// A program may load a library's ESM and CommonJS builds side by side, and pass values from one to the other.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { libraries, root } from "./support/workspace.js";

// Through Node's own loader: vitest's would point the builds' imports at the sources.
const load = (library: string, file: string) =>
  createRequire(import.meta.url)(join(root, "packages", library, "dist", file));
const everything = (file: string) => Object.assign({}, ...libraries.map((library) => load(library, file)));
const [esm, cjs] = [everything("index.js"), everything("index.cjs")];
const example = (name: string) => readFileSync(join(root, "examples", name));

describe("instanceof", () => {
  const classes = Object.keys(esm).filter((name) => /^class\b/.test(String(esm[name])));
  const make = (copy: typeof esm, name: string) => new copy[name]([]);
  const matches = (value: unknown, copy: typeof esm) => classes.filter((name) => value instanceof copy[name]);

  it("is tried on two distinct copies", () => {
    expect(classes).toEqual(expect.arrayContaining(["IvpfnError", "ReadError", "NetworkBuilder"]));
    expect(classes.filter((name) => esm[name] === cjs[name])).toEqual([]);
  });

  it.each(classes)("knows a %s from the other copy, and takes it for nothing else", (name) => {
    const kinds = name === "UnknownNodeError" ? ["NetworkError", name] : [name];
    expect([matches(make(esm, name), cjs), matches(make(cjs, name), esm)]).toEqual([kinds, kinds]);
  });

  it("goes by the brand, not the name", () => {
    const lookalike = Object.assign(new Error(), { name: "RankingError" });
    expect([lookalike, null, undefined, "text"].flatMap((value) => matches(value, esm))).toEqual([]);
  });

  it("keeps a user's subclass apart from its parent", () => {
    class Mine extends esm.RankingError {}
    expect([new Mine(), new esm.RankingError()].map((error) => error instanceof Mine)).toEqual([true, false]);
    expect(new Mine() instanceof cjs.RankingError).toBe(true);
  });
});

/** All that can be asked of a file, with each function and constant taken from the copy that `pick` gives. */
async function answers(pick: () => typeof esm, file: string, rung: number, sum: string) {
  const town = file === "town.geojson";
  const reading = await pick().readNetwork(example(file), {
    rung,
    sum,
    scale: pick().algebra({ rung }).defaultScale,
    ...(town && {
      rules: await pick().readRules(example("town-rules.csv"), { rung }),
      per: { attribute: "length", unit: 1000 },
    }),
  });
  const network = pick().rate({ ...reading.survey, algebra: pick().algebra({ rung, sum }) });
  const [from, to] = town ? ["Station", "School"] : ["Port", "Hospital"];
  const found: unknown[] = [
    [...pick().writeNetwork(network, "json").chunks],
    await pick().renderFigure(network),
    pick().review(network.survey),
    town && pick().joinPlace(network, [10.005, 50.004]).network.arcCount,
    pick().compareRankings(network, from, to, { rankings: pick().builtInRankings }),
  ];
  const own = pick().rankingUnder(pick().rankingNamed("=muU - nuL"), network.algebra);
  for (const ranking of ["auto", pick().gargM, pick().scoreAccuracy, pick().additive(), own]) {
    const options = { ranking };
    const tree = pick().dijkstra(network, from, options);
    const reports = [
      pick().routeReport(network, pick().shortestPath(network, from, to, options), options),
      pick().alternativesReport(network, pick().alternatives(network, from, to, options), options),
      pick().matrixReport(network, pick().matrix(network, { ranking, from }), options),
      pick().traceReport(network, tree, { to }),
      town || pick().sensitivityReport(network, pick().sensitivity(network, from, to, options), options),
    ];
    found.push(pick().optimalityViolations(network, tree, options));
    for (const report of reports) if (report !== true) found.push(pick().render(report));
  }
  return JSON.stringify(found, null, 1);
}

describe.each([
  ["panel.csv", 2, "algebraic"],
  ["panel.csv", 3, "einstein"],
  ["town.geojson", 2, "algebraic"],
])("%s on rung %d under the %s sum", (file, rung, sum) => {
  it.each(["c", "ec", "ce", "eec", "cce"])(
    "gives the same answers with the copies in the order %s",
    async (order) => {
      let turn = 0;
      const mixed = () => (order[turn++ % order.length] === "e" ? esm : cjs);
      expect(await answers(mixed, file, rung, sum)).toBe(await answers(() => esm, file, rung, sum));
    },
  );
});

it("keeps a hand-made ranking's order when it names the other copy's default algebra", () => {
  const ranking = { ...esm.additive(), under: undefined, algebra: cjs.algebra() };
  expect(esm.rankingUnder(ranking).preservesOrder).toBe(true);
});
