import { shortestPath } from "@ivpf/dijkstra";
import { createSurvey, joinPlace, lineLength, rate } from "@ivpf/survey";
import fc from "fast-check";
import { expect, it } from "vitest";

const at = (id, x, y) => ({ id, position: { x, y: -y } });
const nodes = [at("w", 0, 0), at("e", 100, 0), at("n", 50, 40), at("s", 50, -40)];
const town = (links, settings = {}) =>
  rate(createSurvey(links, { nodes, space: "plane", defaultCost: "low", ...settings }));
const per = { attribute: "length", unit: 100 };

it("a degree of a great circle is a 360th of the Earth's mean girth", () => {
  expect(
    lineLength(
      [
        { x: 7, y: -50 },
        { x: 7, y: -51 },
      ],
      "degrees",
    ),
  ).toBeCloseTo((2 * Math.PI * 6_371_008.8) / 360, 4);
});

it.each([
  ["by length", { per }],
  ["for the whole link", {}],
])("a place splits a cost %s in proportion", (_, settings) => {
  const network = town([{ from: "w", to: "e", twoWay: true }], settings);
  const joined = joinPlace(network, [25, 3]);
  expect(joined.distance).toBeCloseTo(3, 9);
  const cost = (from, to) => shortestPath(joined.network, from, to).additive[0] / network.arrays.additive[0];
  expect([cost(joined.node, "w"), cost(joined.node, "e"), cost("e", "w")]).toEqual(
    [0.25, 0.75, 1].map((it) => expect.closeTo(it, 12)),
  );
});

it("two places on one one-way link are joined in its direction only", () => {
  const first = joinPlace(town([{ from: "w", to: "e" }], { per }), [70, 1]);
  const second = joinPlace(first.network, [20, 1]);
  expect(shortestPath(second.network, second.node, first.node).length).toBeCloseTo(50, 9);
  expect(shortestPath(second.network, first.node, second.node)).toBeNull();
  expect(second.network.shape(0)).toEqual([0, 20].map((x) => ({ x, y: expect.closeTo(0) })));
});

it("the link that runs back is cut too, but not a bridge over the same point", () => {
  const { network, node } = joinPlace(
    town([
      { from: "w", to: "e" },
      { from: "e", to: "w" },
      { from: "n", to: "s" },
    ]),
    [50, 0],
  );
  expect(["w", "e", "s"].map((to) => shortestPath(network, node, to) !== null)).toEqual([true, true, false]);
});

it("closed and avoided arcs are passed over, and a node that stands there is used", () => {
  const links = [
    { from: "w", to: "e", ratings: [{ cost: "closed" }] },
    { from: "w", to: "n" },
    { from: "s", to: "e" },
  ];
  expect(joinPlace(town(links), [100, 1])).toMatchObject({ node: "e", distance: 1 });
  expect(joinPlace(town(links), [50, 41], { avoids: (arc) => arc === 0 }).distance).toBeGreaterThan(60);
});

it("a far place is refused, with a hint if its coordinates look swapped", () => {
  const network = rate(
    createSurvey([{ from: "a", to: "b" }], {
      nodes: [at("a", 7, 50), at("b", 7.01, 50)],
      space: "degrees",
      defaultCost: "low",
    }),
  );
  expect(() => joinPlace(network, [50, 7.005])).toThrow("try 7.005,50");
  expect(() => joinPlace(network, [8, 50])).toThrow(/far outside.* km away\.$/);
});

const spot = fc.tuple(fc.integer({ min: 0, max: 100 }), fc.integer({ min: 0, max: 100 }));
const street = fc.record({ line: fc.array(spot, { minLength: 2, maxLength: 4 }), twoWay: fc.boolean() });
const streets = fc.array(street, { minLength: 2, maxLength: 12 });

/** Streets on a square of 100 by 100 steps, with a node in two corners so that no place on it is too far. */
function mapOf(drawn, space, [left, bottom, step]) {
  const placed = ([x, y]) => [left + step * x, bottom + step * y];
  const point = (it) => at("", ...placed(it)).position;
  const links = drawn.map(({ line, twoWay }, i) => ({
    from: `a${i}`,
    to: `b${i}`,
    twoWay,
    shape: line.map(point),
  }));
  const nodes = [at("sw", ...placed([-200, -200])), at("ne", ...placed([100, 100]))];
  const network = (some = links) => rate(createSurvey(some, { nodes, space, defaultCost: "low", per }));
  return { links, placed, network };
}

it.each([
  ["on a plane", "plane", [0, 0, 1]],
  ["in a town", "degrees", [7, 50, 0.001]],
  ["far to the north", "degrees", [-20, 80, 0.05]],
  ["beside the 180th meridian", "degrees", [179, -40, 0.01]],
])("a place %s is as far from the network as from the nearest of its open links alone", (_, space, frame) => {
  const property = fc.property(streets, spot, (drawn, where) => {
    const { links, placed, network } = mapOf(drawn, space, frame);
    const whole = network();
    const avoids = (arc) => whole.basis(arc).link === 0;
    const alone = links.slice(1).map((link) => joinPlace(network([link]), placed(where)).distance);
    expect(joinPlace(whole, placed(where), { avoids }).distance).toBe(Math.min(...alone));
  });
  fc.assert(property);
});

it("joining places one by one gives the network that rating their survey gives", () => {
  const property = fc.property(streets, fc.array(spot, { maxLength: 5 }), (drawn, places) => {
    const { network } = mapOf(drawn, "plane", [0, 0, 1]);
    const joined = places.reduce((so, place) => joinPlace(so, place).network, network());
    const afresh = rate({ ...network().survey, places: joined.survey.places });
    expect([joined.nodes, { ...joined.arrays }]).toEqual([afresh.nodes, { ...afresh.arrays }]);
  });
  fc.assert(property);
});
