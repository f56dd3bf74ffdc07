import { matrix, SearchError, shortestPath } from "@ivpf/dijkstra";
import { gridNetwork, paperNetwork, UnknownNodeError } from "@ivpf/graph";
import { ONE, ZERO } from "@ivpf/numbers";
import { compare, defineRanking, gargM, scoreAccuracy } from "@ivpf/ranking";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  allRoutes,
  anyNetwork,
  bestOf,
  chain,
  codes,
  cost,
  expectedArcs,
  hardChain,
  networkOf,
  rankings,
  textbook,
  tyingNetwork,
  undominated,
  wavy,
} from "./brute-force.js";

const medium = cost(0.45, 0.6, 0.45, 0.6);
describe("the paper's network", () => {
  it("is solved by 1 → 2 → 5 → 6, with the corrected figures", () => {
    const route = shortestPath(paperNetwork(), "1", "6");
    expect(route).toEqual({
      path: ["1", "2", "5", "6"],
      arcs: [0, 4, 8],
      cost: {
        mu: [expect.closeTo(0.714692, 6), expect.closeTo(0.823833, 6)],
        nu: [expect.closeTo(0.006, 12), expect.closeTo(0.024, 12)],
      },
      additive: [0.84 * 0.64 * 0.91, 0.75 * 0.51 * 0.84, 0.006 ** 2, 0.024 ** 2].map((p) =>
        expect.closeTo(-Math.log(p), 10),
      ),
      ranking: "garg-m",
      score: expect.closeTo(0.965067, 6),
      method: "exact",
      optimal: true,
      notes: [],
    });
    expect(shortestPath(paperNetwork(), "1", "6", { ranking: "score-accuracy" }).score).toBeCloseTo(
      0.594436,
      6,
    );
  });

  it("has a better route to node 4 than Algorithm 1 finds", () => {
    expect(shortestPath(paperNetwork(), "1", "4", { method: "dijkstra" })).toMatchObject({
      path: ["1", "3", "4"],
      score: expect.closeTo(0.9128, 4),
      optimal: false,
    });
    expect(shortestPath(paperNetwork(), "1", "4")).toMatchObject({
      path: ["1", "2", "3", "4"],
      score: expect.closeTo(0.856, 4),
      optimal: true,
    });
  });
});

describe("the exact search", () => {
  it("finds the best route even when its prefix is not the best route to that node", () => {
    const network = networkOf(
      ["s", "m", cost(0.7, 0.7, 0.6, 0.7)],
      ["s", "a", cost(0.2, 0.2, 0.1, 0.2)],
      ["a", "m", cost(0.1, 0.3, 0.1, 0.3)],
      ["m", "t", cost(0.1, 0.2, 0.1, 0.1)],
    );
    expect(shortestPath(network, "s", "t", { method: "dijkstra" })).toMatchObject({
      arcs: [0, 3],
      score: expect.closeTo(0.8485, 4),
    });
    expect(shortestPath(network, "s", "t")).toMatchObject({
      arcs: [1, 2, 3],
      score: expect.closeTo(0.2127, 4),
    });
  });

  it.each([gargM, scoreAccuracy])("reaches the least textbook $name of any undominated route", (ranking) => {
    const property = fc.property(anyNetwork, (network) => {
      const scores = undominated(allRoutes(network, "0", "5")).map((route) =>
        textbook[ranking.name](route.cost),
      );
      const route = shortestPath(network, "0", "5", { ranking });
      if (scores.length === 0) expect(route).toBeNull();
      else expect(route.score).toBeCloseTo(Math.min(...scores), 6);
    });
    fc.assert(property, { numRuns: 500 });
  });

  it.each(rankings)("takes the very arcs that brute force takes under $name, ties included", (ranking) => {
    const property = fc.property(anyNetwork, (network) => {
      const route = shortestPath(network, "0", "5", { ranking });
      expect(route?.arcs).toEqual(expectedArcs(network, allRoutes(network, "0", "5"), ranking, route));
      expect(route?.optimal).not.toBe(false);
    });
    fc.assert(property, { numRuns: 400 });
  });

  it.each(["moderate", "near-zero", "terms"])("equals brute force across a grid of %s costs", (costs) => {
    for (let seed = 1; seed <= 8; seed++) {
      const network = gridNetwork({ rows: 4, columns: 4, seed, costs });
      const routes = allRoutes(network, "1", "16");
      for (const ranking of rankings) {
        expect(shortestPath(network, "1", "16", { ranking }).arcs).toEqual(bestOf(routes, ranking).arcs);
      }
    }
  });

  it("agrees on long routes with a search that prunes by dominance alone", () => {
    const plain = defineRanking({
      name: "plain",
      monotone: true,
      score: (_, x) => -x.reduce((sum, value) => sum + Math.exp(-value), 0),
    });
    for (let seed = 1; seed <= 5; seed++) {
      const network = gridNetwork({ rows: 30, columns: 30, seed, costs: "near-zero" });
      const expected = shortestPath(network, "1", "900", { ranking: plain });
      expect(expected.optimal).toBe(true);
      expect(shortestPath(network, "1", "900", { ranking: scoreAccuracy }).arcs).toEqual(expected.arcs);
    }
  });

  it("lets a small term decide where the large ones are equal", () => {
    const long = Array.from({ length: 100 }, (_, i) => [`${i}`, `${i + 1}`, cost(0.1, 0.8, 0.1, 0.2)]);
    const network = networkOf(
      ...long,
      ["100", "t", cost(0.1, 0.7, 0.5, 0.6)],
      ["100", "t", cost(0.1, 0.6, 0.1, 0.2)],
    );
    expect(shortestPath(network, "0", "t", { ranking: scoreAccuracy }).arcs.at(-1)).toBe(101);
  });
});

describe("notes", () => {
  it.each(rankings)("say that a route is tied under $name exactly when another ranks the same", (ranking) => {
    const property = fc.property(tyingNetwork, (network) => {
      const routes = allRoutes(network, "0", "5");
      fc.pre(routes.length > 0);
      const single = shortestPath(network, "0", "5", { ranking });
      const tied = routes.filter((other) => compare(other, single, ranking) === 0).length > 1;
      const fromAll = [...matrix(network, { from: "0", ranking })].at(-1).route;
      expect([single, fromAll].map((route) => codes(route).includes("tied"))).toEqual([tied, tied]);
    });
    fc.assert(property, { numRuns: 300 });
  });

  it("say that a user's score has saturated, but not one on the additive form", () => {
    const under = (score, to) =>
      codes(shortestPath(chain(200, medium), "0", to, { ranking: defineRanking({ name: "own", score }) }));
    expect([under((c) => c.mu[1], "200"), under((c) => c.mu[1], "5"), under((_, x) => x[1], "200")]).toEqual([
      ["saturated"],
      [],
      [],
    ]);
  });
});

describe("stopping early", () => {
  it("returns a real route, not called optimal, when the budget runs out", () => {
    const route = shortestPath(hardChain(30), "0", "30", { ranking: wavy, budget: 5000 });
    expect([route.arcs.length, route.optimal, codes(route)]).toEqual([30, false, ["budget-exhausted"]]);
    expect(shortestPath(hardChain(30), "0", "30", { ranking: wavy, budget: 5000 })).toEqual(route);
  });

  it("ends by itself on a billion undominated routes", () => {
    expect(shortestPath(hardChain(30), "0", "30", { ranking: wavy }).optimal).toBe(false);
  });

  it("claims optimal only for the right answer, and is never worse than Algorithm 1, whatever the budget", () => {
    const property = fc.property(anyNetwork, fc.nat(25), (network, budget) => {
      for (const ranking of [gargM, scoreAccuracy]) {
        const route = shortestPath(network, "0", "5", { ranking, budget });
        const routes = allRoutes(network, "0", "5");
        expect(route === null).toBe(routes.length === 0);
        if (route?.optimal) expect(route.arcs).toEqual(expectedArcs(network, routes, ranking, route));
        if (!route || !ranking.monotone) continue;
        expect(
          compare(route, shortestPath(network, "0", "5", { ranking, method: "dijkstra" }), ranking),
        ).toBeLessThan(1);
      }
    });
    fc.assert(property, { numRuns: 300 });
  });

  it("stops when the signal is aborted part of the way through", () => {
    let polls = 0;
    const signal = {
      get aborted() {
        return ++polls > 3;
      },
    };
    const route = shortestPath(hardChain(30), "0", "30", { ranking: wavy, signal, budget: Infinity });
    expect([route.arcs.length, route.optimal, codes(route), polls]).toEqual([30, false, ["cancelled"], 4]);
  });
});

describe.each(["exact", "dijkstra"])("awkward input, under %s", (method) => {
  const route = (network, from, to) => shortestPath(network, from, to, { method });

  it("takes any text as a node's name", () => {
    const names = ["0", "constructor", "__proto__", "東京", "", "القاهرة"];
    const network = networkOf(...names.slice(1).map((name, i) => [names[i], name, medium]));
    expect(route(network, "0", "القاهرة").path).toEqual(names);
  });

  it("passes self-loops and cycles of zero cost", () => {
    const network = networkOf(["a", "a", ZERO], ["a", "b", ZERO], ["b", "a", ZERO], ["b", "c", medium]);
    expect(route(network, "a", "c").arcs).toEqual([1, 3]);
  });

  it("says which parallel arc it took, and takes the first of equals", () => {
    const low = cost(0.1, 0.2, 0.8, 0.9);
    expect(route(networkOf(["a", "b", medium], ["a", "b", low], ["a", "b", low]), "a", "b").arcs).toEqual([
      1,
    ]);
  });

  it("prefers fewer arcs at equal cost", () => {
    expect(route(networkOf(["a", "x", ZERO], ["x", "b", medium], ["a", "b", medium]), "a", "b").arcs).toEqual(
      [2],
    );
  });

  it("treats μ = 1 and ν = 0 as a cost, not as a gap", () => {
    const found = route(networkOf(["a", "b", ONE], ["b", "c", medium]), "a", "c");
    expect(found.cost).toEqual(ONE);
    expect(JSON.parse(JSON.stringify(found)).additive).toEqual([null, null, null, null]);
  });

  it("goes nowhere, at no cost, when the source is the target", () => {
    expect(route(paperNetwork(), "3", "3")).toMatchObject({ path: ["3"], arcs: [], cost: ZERO, score: -1 });
  });

  it("gives null when there is no route", () => {
    expect(route(paperNetwork(), "6", "1")).toBeNull();
  });

  it("refuses an unknown node, also as both source and target", () => {
    const network = networkOf(["Lyon", "Turin", medium]);
    expect(() => route(network, "Lyon", "Torin")).toThrow(/Did you mean "Turin"/);
    expect(() => route(network, "Lion", "Lion")).toThrow(UnknownNodeError);
  });

  it("follows a chain of 200,000 nodes", () => {
    const found = route(chain(199_999, medium), "0", "199999");
    expect([found.path.length, found.optimal]).toEqual([200_000, method === "exact"]);
    expect(found.additive[0]).toBeCloseTo(-199_999 * Math.log(1 - 0.45 ** 2), 4);
  });
});

it.each([
  { method: "fast" },
  { budget: -1 },
  { ranking: { name: "bare", score: () => 0 } },
  { avoid: { arcs: [["6", "1"]] } },
  { avoid: { arcs: ["1", "2"] } },
  { avoid: { nodes: "2" } },
  { avoid: ["5"] },
  { avoid: { node: ["5"] } },
  "optimistic",
  scoreAccuracy,
])("refuses the options %j", (options) => {
  expect(() => shortestPath(paperNetwork(), "1", "6", options)).toThrow(SearchError);
});
