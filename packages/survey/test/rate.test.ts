import { alternatives, dijkstra, matrix, rankRoute, shortestPath, tradeoffs } from "@ivpf/dijkstra";
import { defaultScale, defineScale, ivpfn, ONE, toAdditive, ZERO } from "@ivpf/numbers";
import { attributeValues, createSurvey, rate, review, SurveyError } from "@ivpf/survey";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyCost } from "../../../test/support/arbitraries.js";

const link = (from, to, attributes = {}, cost = undefined) => ({
  from,
  to,
  attributes: Object.entries(attributes),
  ratings: cost ? [{ cost }] : [],
});
const rule = (when, cost) => ({ when: Object.entries(when), ratings: cost ? [{ cost }] : [] });
const words = (network) => Array.from(network.arrays.tail, (_, arc) => network.basis(arc).word);
const near = (values) => values.map((value) => (Number.isFinite(value) ? expect.closeTo(value, 9) : value));
const per = { attribute: "length", unit: 100 };

describe("ratings", () => {
  const ratings = [
    { rater: "P", cost: "L" },
    { rater: "Q", cost: "high" },
  ];
  const panel = createSurvey([
    { from: "a", to: "b", ratings },
    { from: "b", to: "c", ratings: [ratings[0]] },
  ]);

  it("are kept as they were written, and combine by the textbook formula", () => {
    expect(panel.links.at(0).ratings).toEqual(ratings);
    const { cost } = rate({ ...panel, weights: new Map([["p", 3]]) }).arc(0);
    expect(cost.nu).toEqual(near([0.7 ** 0.75 * 0.25 ** 0.25, 0.8 ** 0.75 * 0.4 ** 0.25]));
    expect(words(rate(panel))).toEqual([null, "low"]);
  });

  it("can be rated again on the very same topology", () => {
    const again = rate({ ...panel, aggregate: "geometric" });
    expect(again.arrays.tail).toBe(rate(panel).arrays.tail);
    expect(again.arc(0).cost).not.toEqual(rate(panel).arc(0).cost);
  });

  it("leave out a link that only ignored raters have rated", () => {
    expect(words(rate({ ...panel, ignored: ["P"] }))).toEqual(["high"]);
  });

  it("come before a default cost and a rule", () => {
    const survey = createSurvey([
      link("a", "b", { kind: "x" }, "low"),
      link("b", "c", { kind: "x" }),
      link("c", "d"),
    ]);
    expect(words(rate({ ...survey, rules: [rule({ kind: "x" }, "high")], defaultCost: "medium" }))).toEqual([
      "low",
      "high",
      "medium",
    ]);
  });

  it("close a link, unless the scale has that word", () => {
    const survey = createSurvey([link("a", "b", {}, "Closed")]);
    expect(rate(survey).arcCount).toBe(0);
    expect(rate({ ...survey, scale: defineScale([{ name: "closed", value: ONE }]) }).arc(0).cost).toEqual(
      ONE,
    );
  });
});

describe("a rule's test", () => {
  it.each([
    ["", "anything", true],
    ["Residential", "residential", true],
    ["primary|secondary", "secondary", true],
    ["primary", "primary_link", false],
    ["30", "30.0", true],
    ["<=30", "30", true],
    ["<30", "30", false],
    [">4000", "4e4", true],
    ["<=30", "30 mph", false],
    ["<=30", "", false],
    ["steps", "['footway', 'steps']", true],
    ["<=30", "['50', '30']", true],
    ["a|b", "a|b", true],
    ["9007199254740993", "9007199254740992", false],
  ])("%j on %j gives %s", (test, value, fits) => {
    const survey = createSurvey([link("a", "b", { x: value })], {
      rules: [rule({ X: test }, "low")],
      defaultCost: "high",
    });
    expect(words(rate(survey))).toEqual([fits ? "low" : "high"]);
  });
});

describe("rules", () => {
  const streets = createSurvey([
    link("a", "b", { highway: "path", lit: "no", length: 10 }),
    link("b", "c", { highway: "path", lit: "yes", length: 20 }),
    link("c", "d", { highway: "['road', 'steps']", length: 5 }),
    link("d", "e", { length: 1 }),
  ]);

  it("rate by the first that fits in every column", () => {
    const rules = [
      rule({ highway: "path", lit: "no" }, "high"),
      rule({ highway: "steps" }, "closed"),
      rule({}, "low"),
      rule({ highway: "path" }, "medium"),
    ];
    expect(words(rate({ ...streets, rules }))).toEqual(["high", "low", "low"]);
    expect(review({ ...streets, rules })).toEqual([
      { code: "rule-unused", message: expect.stringContaining('rule 4 ("path")') },
    ]);
  });

  it.each([
    [
      "links fit none",
      { rules: [rule({ highway: "road" }, "low")] },
      /3 links: highway "path" \(2\), no highway \(1\)/,
    ],
    ["an attribute is misspelled", { rules: [rule({ higway: "path" }, "low")] }, 'Did you mean "highway"?'],
    ["a word is misspelled", { rules: [rule({}, "lwo")] }, /rule 1.*"low"/],
    ["a range has a unit", { rules: [rule({ length: "<30 m" }, "low")] }, "plain number"],
    [
      "the length is misspelled",
      { defaultCost: "low", per: { attribute: "lenght", unit: 1 } },
      'Did you mean "length"?',
    ],
    [
      "a length is no number",
      { defaultCost: "low", per: { attribute: "lit", unit: 1 } },
      /a → b: Its "lit" is "no"[^]*c → d and 1 more link: .* is missing/,
    ],
  ])("are refused when %s", (_, settings, message) => {
    expect(() => rate({ ...streets, ...settings })).toThrow(SurveyError);
    expect(() => rate({ ...streets, ...settings })).toThrow(message);
  });

  it("rate as if each were tried in turn, also where one tests an attribute twice", () => {
    const holds = {
      "<": (a, b) => a < b,
      "<=": (a, b) => a <= b,
      ">": (a, b) => a > b,
      ">=": (a, b) => a >= b,
      "": (a, b) => a === b,
    };
    const digit = fc.integer({ min: 0, max: 9 });
    const test = fc.tuple(fc.constantFrom("x", "y"), fc.constantFrom(...Object.keys(holds)), digit);
    const anyRules = fc.array(fc.array(test, { minLength: 1, maxLength: 5 }), { maxLength: 70, size: "max" });
    const anyValues = fc.array(fc.record({ x: digit, y: digit }), { minLength: 1 });
    fc.assert(
      fc.property(anyRules, anyValues, (tests, values) => {
        const rules = tests.map((all) => ({
          when: all.map(([name, sign, limit]) => [name, sign + limit]),
          ratings: [{ cost: "low" }],
        }));
        const links = values.map((value) => link("a", "b", value));
        const network = rate(createSurvey(links, { rules, defaultCost: "high" }));
        expect(values.map((_, arc) => network.basis(arc).rule ?? -1)).toEqual(
          values.map((value) =>
            tests.findIndex((all) => all.every(([name, sign, limit]) => holds[sign](value[name], limit))),
          ),
        );
      }),
    );
  });

  it("can be drafted from an attribute's values, with the missing one last", () => {
    expect(
      attributeValues(streets, ["highway"]).map(({ values, count, length }) => [...values, count, length]),
    ).toEqual([
      ["path", 2, 30],
      ["road", 1, 5],
      ["steps", 1, 5],
      ["", 1, 1],
    ]);
  });
});

describe("costs by length", () => {
  it("are multiples in additive form, and nothing for no length", () => {
    const network = rate(
      createSurvey([link("a", "b", { length: 250 }, "low"), link("b", "c", { length: 0 }, ONE)], { per }),
    );
    expect([...network.arrays.additive]).toEqual(
      near([...toAdditive(defaultScale.get("low")).map((x) => 2.5 * x), 0, 0, 0, 0]),
    );
    expect(network.arc(1).cost).toEqual(ZERO);
    expect(shortestPath(network, "a", "c").length).toBe(250);
  });

  it("refuse a negative length", () => {
    expect(() => rate(createSurvey([link("a", "b", { length: -1 }, "low")], { per }))).toThrow('"-1"');
  });

  it("stay exact where the bounds have rounded to 1", () => {
    const network = rate(createSurvey([link("a", "b", { length: 1e6 }, ivpfn(0.6, 0.5))], { per }));
    expect(rankRoute(network, ["a", "b"]).additive[0]).toBeCloseTo(-1e4 * Math.log(0.64), 6);
  });

  it("do not change when arcs are cut in two", () => {
    const node = fc.constantFrom("0", "1", "2", "3", "4");
    const road = fc.record({ from: node, to: node, cost: anyCost, length: fc.nat(400), cut: fc.nat(10) });
    const property = fc.property(fc.array(road, { minLength: 6, maxLength: 16 }), (roads) => {
      const whole = roads.map(({ from, to, cost, length }) => link(from, to, { length }, cost));
      const pieces = roads.flatMap(({ from, to, cost, length, cut }, i) => [
        link(from, `mid ${i}`, { length: (length * cut) / 10 }, cost),
        link(`mid ${i}`, to, { length: (length * (10 - cut)) / 10 }, cost),
      ]);
      const [before, after] = [whole, pieces].map((links) => {
        const { routes } = tradeoffs(rate(createSurvey(links, { per, nodes: ["0", "4"] })), "0", "4");
        return routes.map(({ additive }) => additive);
      });
      expect(after).toHaveLength(before.length);
      for (const cost of before) expect(after).toContainEqual(near(cost));
    });
    fc.assert(property, { numRuns: 300 });
  });
});

it("no search passes through a terminal node, though it may start or end there", () => {
  const links = [
    link("s", "zone", {}, "very low"),
    link("zone", "t", {}, "very low"),
    link("s", "t", {}, "very high"),
  ];
  const network = rate(createSurvey(links, { nodes: [{ id: "zone", terminal: true }] }));
  const pairs = (method) =>
    [...matrix(network, { method })].filter(({ route }) => route).map(({ route }) => route.path.join(" "));
  const found = [
    shortestPath(network, "s", "t"),
    dijkstra(network, "s").routeTo("t"),
    ...alternatives(network, "s", "t").routes,
    ...tradeoffs(network, "s", "t").routes,
  ];
  expect(found.map(({ arcs }) => arcs)).toEqual([[2], [2], [2], [2]]);
  for (const method of ["exact", "dijkstra"]) expect(pairs(method)).toEqual(["zone t", "s zone", "s t"]);
  expect(() => rankRoute(network, ["s", "zone", "t"])).toThrow("not pass through");
});
