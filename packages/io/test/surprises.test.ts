import { ivpfn } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";
import { readNetwork } from "../src/index.js";
import {
  arcsIn,
  expectNote,
  expectRefusal,
  HIGH,
  LOW,
  MEDIUM,
  noteCodes,
  remediesFor,
  utf8,
} from "./support.js";

describe("a quoted cell of several lines", () => {
  const DITTO = 'from,to,cost,notes\nA,B,low,tolls\nB,C,low,"\nC,D,low,"\nA,D,very high,';

  it.each([
    ["commas", DITTO],
    ["tabs", DITTO.replaceAll(",", "\t")],
    ["Windows line ends", DITTO.replaceAll("\n", "\r\n")],
    ["the marks in the first column", 'from,to,cost\nA,B,low\n",C,low\n",D,low'],
    ["the marks in a middle column", 'from,to,notes,cost\nA,B,x,low\nB,C,",low\nC,D,",low'],
  ])("gets a note when ditto marks swallow a row, with %s", (_, text) =>
    expectNote(text, "quoted-row", "row 3"),
  );

  it("gets none when it holds prose or a name", async () => {
    expect(
      await noteCodes('from,to,cost,notes\n"Paris,\nFrance",B,low,"tolls, fog\nshut, at times"'),
    ).toEqual([]);
  });
});

describe("a matrix whose names are terms", () => {
  it.each([",L,M,H\nL,,L,H\nM,,,M\nH,,,", ",H,L\nH,,low\nL,,", ",low,high\nlow,,M\nhigh,,"])(
    "is refused with a way forward that works: %j",
    async (text) => {
      await expectRefusal(text, "ambiguous-matrix", "from\\to");
      const { network } = await readNetwork(`from\\to${text}`);
      expect(network.nodes).toEqual(text.split("\n")[0].split(",").slice(1));
    },
  );

  it("is not suspected in a symmetric one without names", async () => {
    expect(await arcsIn("-,low,high\nlow,-,medium\nhigh,medium,-")).toHaveLength(6);
  });
});

describe("terms under a heading that names no cost", () => {
  const edge = (from: string, to: string, risk: string): string =>
    `<edge source="${from}" target="${to}"><data key="risk">${risk}</data><data key="km">3</data></edge>`;

  describe.each([
    ["a table", (risk: string) => `From,To,risk,Notes\nL,M,low,ok\nM,H,${risk},closed`],
    [
      "GraphML",
      (risk: string) =>
        `<graphml><graph edgedefault="directed">${edge("L", "M", "low")}${edge("M", "H", risk)}</graph></graphml>`,
    ],
    [
      "JSON",
      (risk: string) =>
        JSON.stringify([
          { source: "L", target: "M", risk: "low", road: "paved" },
          { source: "M", target: "H", risk, road: "dirt" },
        ]),
    ],
  ])("in %s", (_, file) => {
    it("are the costs, with a note", async () => {
      expect(await arcsIn(file("high"))).toEqual([
        ["L", "M", ...LOW],
        ["M", "H", ...HIGH],
      ]);
      await expectNote(file("high"), "cost-column", '"risk"');
    });

    it("have their typing errors reported", () => expectRefusal(file("hihg"), "unknown-term", '"high"'));

    it("never give way to a default cost, unless they are said to be no costs", async () => {
      const defaultCost = ivpfn([0.45, 0.6], [0.45, 0.6]);
      expect(await arcsIn(file("high"), { defaultCost })).toEqual([
        ["L", "M", ...LOW],
        ["M", "H", ...HIGH],
      ]);
      expect(await arcsIn(file("high"), { defaultCost, costColumn: "none" })).toEqual([
        ["L", "M", ...MEDIUM],
        ["M", "H", ...MEDIUM],
      ]);
    });
  });

  it.each(["from,to,risk,delay,km\na,b,low,high,3", '[{"from":1,"to":2,"risk":"low","delay":"high"}]'])(
    "are refused by name when several columns have them: %j",
    (text) => expectRefusal(text, "ambiguous-columns", '"risk", "delay"'),
  );

  it.each([
    ["From,To,Rating,Rating 2\na,b,low,high", '"Rating 2"'],
    ["from,to,rating,risk\na,b,low,high", '"risk"'],
    ["from,to,cost,\na,b,low,high", "number 4"],
    ['[{"from":1,"to":2,"cost":"low","risk":"high"}]', '"risk"'],
  ])("get a note beside the costs: %j", (text, name) => expectNote(text, "costs-ignored", name));
});

describe("arguments", () => {
  it("may give weights as a plain object", async () => {
    const text = "from,to,rater,cost\na,b,Ann,low\na,b,Bo,high";
    expect(await arcsIn(text, { weights: { Ann: 1, Bo: 0 } })).toEqual([
      ["a", "b", ...LOW.map((it) => expect.closeTo(it, 12))],
    ]);
    await expectRefusal(text, "bad-weights", '"Ann"', { weights: { Anne: 1 } });
  });

  it.each<[string, unknown, string]>([
    ["a Blob", new Blob(["a,b,low"]), "await blob.arrayBuffer()"],
    ["a promise", Promise.resolve(utf8("a,b,low")), "Promise"],
    ["nothing", undefined, "Uint8Array"],
    ["a path", "data/my links.csv", "Read the file first"],
  ])("are told what is taken when the input is %s", (_, input, words) =>
    expectRefusal(input as string, "bad-input", words),
  );
});

it.each([
  ["from,to,cost\na,b,low\na,b,high", true],
  ["from,to,cost\na,b,low\nb,a,high", true],
  ["arc,cost\na↔b,low\nb↔a,high\nb→c,low", false],
  ["arc,cost\na↔b,low\nb→a,high", false],
])("one repeated row is one repeat among two-way links: %j", (text, undirected) =>
  expectNote(text, "parallel-arcs", "(1 repeat)", { undirected }),
);

it("the project's JSON gets a note for nodes that its list leaves out", async () => {
  const file = (nodes: string[]): string =>
    JSON.stringify({
      format: "ivpf-network",
      version: 1,
      nodes,
      arcs: [{ from: "a", to: "c", cost: "low" }],
    });
  await expectNote(file(["a", "b"]), "unlisted-nodes", '"c"');
  expect(await noteCodes(file([]))).toEqual([]);
});

it("a rating from 1 to 5 is pointed to a scale", async () => {
  await expectRefusal("from,to,cost\na,b,3", "crisp-cost", "give a scale");
  expect(await remediesFor("from,to,cost\na,b,3")).toEqual(["scale"]);
});

it.each([
  "graph [\n  directed 1\n  node [\n    id 0\n  ]\n]",
  'Creator "igraph"\nVersion 1\ngraph\n[\n  node\n  [\n id 0 ] ]',
])("GML is refused by name: %j", (text) => expectRefusal(text, "unknown-format", "This is GML"));
