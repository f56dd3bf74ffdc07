import { createNetwork, gridNetwork } from "@ivpf/graph";
import { algebra, ONE, ZERO } from "@ivpf/numbers";
import { builtInRankings, examineRanking, gargM, rankingNamed, rankingUnder } from "@ivpf/ranking";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyAlgebra, movedTo, SUMS } from "../../../test/support/arbitraries.js";
import { alternatives, dijkstra, shortestPath } from "../src/index.js";
import { allRoutes, anyNetwork, bestOf, ordinaryNetwork, sameCost } from "./brute-force.js";

const formulas = ["=sqrt(muL) + sqrt(muU) + sqrt(1 - nuL) + sqrt(1 - nuU)", "=muU * nuL - abs(muL - 0.5)"];
const anyRanking = fc.constantFrom(...builtInRankings, ...formulas.map((text) => rankingNamed(text)));

const under = (algebra, network) =>
  createNetwork(
    Array.from(network.arcs(), ({ from, to, cost }) => ({ from, to, cost: movedTo(algebra, cost) })),
    { nodes: network.nodes, algebra },
  );

describe("on any rung and under any sum", () => {
  it("the route is the best that trying every one finds", () => {
    fc.assert(
      fc.property(anyAlgebra, ordinaryNetwork, anyRanking, (it, plain, ranking) => {
        const network = under(it, plain);
        const best = bestOf(allRoutes(network, "0", "5"), rankingUnder(ranking, it));
        const found = shortestPath(network, "0", "5", { ranking });
        expect(found === null).toBe(best === undefined);
        if (found) expect([found.optimal, sameCost(found, best)]).toEqual([true, true]);
      }),
      { numRuns: 400 },
    );
  });

  it("the score is the least, at the edges too, and the alternatives rise from it", () => {
    fc.assert(
      fc.property(anyAlgebra, anyNetwork, (it, plain) => {
        const network = under(it, plain);
        const { routes } = alternatives(network, "0", "5", {
          ranking: rankingNamed("score-accuracy"),
          count: 3,
        });
        const power = (bounds) => bounds[0] ** it.rung + bounds[1] ** it.rung;
        const scores = allRoutes(network, "0", "5").map(({ cost }) => (power(cost.mu) - power(cost.nu)) / 2);
        expect(routes.map(({ score }) => score)).toEqual(
          scores
            .sort((p, q) => p - q)
            .slice(0, 3)
            .map((score) => expect.closeTo(score, 6)),
        );
      }),
      { numRuns: 300 },
    );
  });

  it("a route that is found by convex terms is the best, and knows its ties, at the edges too", () => {
    fc.assert(
      fc.property(fc.constantFrom(1, 2, 6), anyNetwork, (p, plain) => {
        const network = under(algebra({ sum: `dombi:${p}` }), plain);
        const [byTerms, byDominance] = [300, undefined].map((budget) =>
          shortestPath(network, "0", "5", { ranking: "score-accuracy", budget }),
        );
        expect([byTerms?.arcs, byTerms?.notes]).toEqual([byDominance?.arcs, byDominance?.notes]);
      }),
      { numRuns: 1000 },
    );
  });

  it("the route on a grid is the first of the alternatives, though its budget is too small for dominance alone", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(1, 2, 6).map((p) => algebra({ sum: `dombi:${p}` })),
        fc.nat(),
        fc.constantFrom("moderate", "near-zero", "terms"),
        fc.constantFrom("score-accuracy", "pessimistic", "hurwicz:0.8"),
        (it, seed, costs, ranking) => {
          const network = under(it, gridNetwork({ rows: 6, columns: 6, seed, costs }));
          const [first] = alternatives(network, "1", "36", { ranking, count: 2 }).routes;
          const found = shortestPath(network, "1", "36", { ranking, budget: 4000 });
          expect([found.optimal, sameCost(found, first)]).toEqual([true, true]);
        },
      ),
    );
  });

  it.each(SUMS)("one cheaper arc in 3,000 decides under %s, beside costs of 0 and 1", (sum) => {
    const it = algebra({ sum, rung: 3 });
    const arc = (from, to, word) => ({ from, to, cost: it.defaultScale.get(word) });
    const chain = Array.from({ length: 3000 }, (_, at) => arc(`${at}`, `${at + 1}`, "high"));
    const ends = [
      { from: "0", to: "3000", cost: ONE },
      { from: "3000", to: "end", cost: ZERO },
    ];
    const network = createNetwork([...chain, arc("1500", "1501", "medium"), ...ends], { algebra: it });
    const { arcs, optimal } = shortestPath(network, "0", "end");
    expect([arcs.length, arcs[1500], optimal]).toEqual([3001, 3000, true]);
  });
});

it("an audit's network misleads Algorithm 1", () => {
  for (const it of [algebra(), algebra({ rung: 3, sum: "einstein" })]) {
    const ranking = rankingUnder(gargM, it);
    const network = createNetwork(examineRanking(ranking).network, { algebra: it });
    const greedy = dijkstra(network, "s", { ranking }).routeTo("t");
    expect(shortestPath(network, "s", "t", { ranking }).score).toBeLessThan(greedy.score);
  }
});
