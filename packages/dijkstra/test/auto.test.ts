import { matrix, shortestPath } from "@ivpf/dijkstra";
import { gridNetwork } from "@ivpf/graph";
import { gargM, scoreAccuracy } from "@ivpf/ranking";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  allRoutes,
  bestOf,
  chain,
  codes,
  cost,
  networkOf,
  ordinaryNetwork,
  textbook,
} from "./brute-force.js";

describe("auto", () => {
  it("leaves M, and says why, once the best route by S takes M to 1", () => {
    const network = chain(200, cost(0.6, 0.7, 0.2, 0.3));
    expect(shortestPath(network, "0", "1")).toMatchObject({ ranking: "garg-m", notes: [] });
    for (const to of ["2", "200"]) {
      const route = shortestPath(network, "0", to);
      expect([route.ranking, route.optimal, codes(route)]).toEqual([
        "score-accuracy",
        true,
        ["ranking-switched"],
      ]);
    }
  });

  it("obeys an explicit garg-m, with a note", () => {
    const route = shortestPath(chain(2, cost(0.6, 0.7, 0.2, 0.3)), "0", "2", { ranking: "garg-m" });
    expect([route.ranking, codes(route)]).toEqual(["garg-m", ["m-saturated"]]);
  });
});

describe("auto, where M cannot be trusted or proven", () => {
  const point = (mu, nu) => cost(mu, mu, nu, nu);

  it("leaves M among costs so cheap that it prefers the costlier", () => {
    const network = networkOf(
      ["s", "t", point(0.06, 0.99)],
      ["s", "a", point(0.03, 0.97)],
      ["a", "t", point(0.04, 0.97)],
    );
    expect(shortestPath(network, "s", "t", { ranking: gargM }).arcs).toEqual([1, 2]);
    for (const route of [shortestPath(network, "s", "t"), [...matrix(network, { from: "s" })][0].route]) {
      expect([route.arcs, route.ranking, codes(route)]).toEqual([
        [0],
        "score-accuracy",
        ["ranking-switched"],
      ]);
    }
  });

  it("follows its definition, and says when score/accuracy would choose otherwise", () => {
    const property = fc.property(ordinaryNetwork, (network) => {
      const routes = allRoutes(network, "0", "5");
      fc.pre(routes.length > 0);
      const [byS, byM] = [bestOf(routes, scoreAccuracy), bestOf(routes, gargM)];
      const m = textbook["garg-m"](byS.cost);
      const leaves = m >= 1 || (m <= -1 && byM !== byS);
      const route = shortestPath(network, "0", "5");
      expect([route.arcs, codes(route).includes("rankings-differ")]).toEqual([
        (leaves ? byS : byM).arcs,
        !leaves && byM !== byS,
      ]);
    });
    fc.assert(property, { numRuns: 600 });
  });

  it("gives the proven route by S when M would take long", () => {
    const network = gridNetwork({ rows: 30, columns: 30, costs: "near-zero" });
    const route = shortestPath(network, "1", "900", { budget: 20_000 });
    expect([route.ranking, route.optimal, route.notes[0].message]).toEqual([
      "score-accuracy",
      true,
      expect.stringContaining("proven quickly"),
    ]);
  });
});
