import { createNetwork, gridNetwork, routeCost } from "@ivpf/graph";
import { ONE, ZERO } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";
import { aroundRoute, whole } from "../src/work/excerpt.js";
import { overlay } from "../src/work/overlay.js";

const COLUMNS = 500;
const grid = gridNetwork({ rows: 4, columns: COLUMNS });
const unplaced = { network: grid, avoid: { arcs: [] } };

const at = (row: number, column: number) => String(row * COLUMNS + column + 1);
const alongTop = (legs: number) =>
  routeCost(
    grid,
    Array.from({ length: legs + 1 }, (_, column) => at(0, column)),
  );

describe("the drawn part of a large network", () => {
  it("holds the whole route and some neighbours, no two in one place", () => {
    const route = alongTop(60);
    const excerpt = aroundRoute(unplaced, route, 2);
    expect(overlay(excerpt, route).drawn).toHaveLength(60);
    expect(excerpt.nodes.length).toBeGreaterThan(61);
    expect(new Set(excerpt.nodes.map(({ position }) => JSON.stringify(position))).size).toBe(
      excerpt.nodes.length,
    );
  });

  it("has one line for a two-way link, unless its directions differ", () => {
    const arcs = ["ab", "ba", "bc", "cb", "cd", "dc"].map(([from, to], at) => ({
      from,
      to,
      cost: at === 3 ? ONE : ZERO,
    }));
    const excerpt = whole({ network: createNetwork(arcs), avoid: { arcs: [5] } });
    expect(excerpt.arcs.map(({ position }) => position)).toEqual([0, 2, 3, 4, 5]);
    expect(overlay(excerpt, { path: ["b", "a"], arcs: [1] }).drawn).toEqual([0]);
  });

  it("bridges the middle of a very long route", () => {
    const route = alongTop(450);
    const { drawn, detours } = overlay(aroundRoute(unplaced, route, 2), route);
    expect(detours).toEqual([{ from: at(0, 149), to: at(0, 301), legs: 152 }]);
    expect(drawn).toHaveLength(450 - 152);
  });

  it("shows another route's way through undrawn nodes as one detour", () => {
    const path = [at(0, 0), at(1, 0), at(2, 0), at(2, 1), at(2, 2), at(1, 2), at(0, 2)];
    const { detours } = overlay(aroundRoute(unplaced, alongTop(2), 2), routeCost(grid, path));
    expect(detours).toEqual([{ from: at(1, 0), to: at(1, 2), legs: 4 }]);
  });
});
