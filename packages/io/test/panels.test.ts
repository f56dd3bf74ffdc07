import { defaultScale, defineScale } from "@ivpf/numbers";
import { scaleOf } from "@ivpf/survey";
import { Ajv } from "ajv";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import schema from "../network.schema.json";
import { checkNetwork, convertNetwork, readNetwork, readRules } from "../src/index.js";
import { arcsIn, expectNote, expectRefusal, fixture, HIGH, LOW, noteCodes, remediesFor } from "./support.js";

const defaultCost = defaultScale.get("medium");
const LONG = "from,to,rater,cost\na,b,P,low\na,b,Q,high";
const saved = async (text, options?) => [...(await convertNetwork(text, "json", options)).chunks].join("");
const bounds = (name) => ["μL", "μU", "νL", "νU"].map((bound) => `${name} ${bound}`);

describe("a column for each rater", () => {
  it.each([
    ["Expert 1,Expert 2", "low,high"],
    ["DM1,dm_2", "L,H"],
    ["Rater A,Rater B,Rater A comment", "low,high,steep"],
    ["E1,E2", "⟨[0.25,0.4],[0.7,0.8]⟩,high"],
    ["Expert Ann,Expert Bo", "low,high"],
    [[...bounds("DM1"), ...bounds("DM2")].join(), [...LOW, ...HIGH].join()],
    ["Expert 1,,Expert 2,\n,,μ,ν,μ,ν", "[0.25;0.4],[0.7;0.8],[0.7;0.8],[0.25;0.4]"],
  ])("headed %j is the same as a row for each", async (headings, cells) => {
    expect(await arcsIn(`from,to,${headings}\na,b,${cells}`)).toEqual(await arcsIn(LONG));
  });

  it("under other headings is refused with both ways forward, which work", async () => {
    const text = "from,to,P,Q\na,b,low,high";
    expect((await checkNetwork(text, { defaultCost })).problems[0].remedies).toEqual([
      { option: "raters", value: "P,Q" },
      { option: "costColumn", value: "P" },
    ]);
    const weights = { P: 9 };
    expect(await arcsIn(text, { raters: ["p", "Q"], weights })).toEqual(await arcsIn(LONG, { weights }));
    expect(await arcsIn(text, { costColumn: "q" })).toEqual([["a", "b", ...HIGH]]);
    await expectRefusal(text, "missing-column", '"R"', { raters: ["P", "R"] });
  });

  it("may have blanks, which a default cost does not fill", async () => {
    const text = "from,to,DM1,DM2\na,b,low,";
    expect(await arcsIn(text, { defaultCost })).toEqual([["a", "b", ...LOW]]);
    expect(await noteCodes(text)).toEqual(["missing-ratings"]);
  });

  it("names the rater in a problem", () =>
    expectRefusal("from,to,DM1,DM2\na,b,low,hihg", "unknown-term", 'Under "DM2"'));
});

describe("words that the scale lacks", () => {
  it.each([{}, { defaultCost }])("are listed, with the options %j", async (options) => {
    const text = "from,to,Ride\na,b,good\nb,c,awful";
    await expectRefusal(text, "unknown-words", '"good", "awful" under "Ride"', options);
    expect(await remediesFor(text, options)).toContain("scale");
  });

  it("that may not be ratings are listed too, and get a note beside a default cost", async () => {
    const text = "from,to,Fahrt\na,b,ruhig\nb,c,holprig";
    await expectRefusal(text, "unknown-words", '"ruhig", "holprig"');
    await expectNote(text, "unknown-words", '"ruhig"', { defaultCost });
  });

  it("are not suspected in a kind of street", async () => {
    expect(await noteCodes("from,to,highway\na,b,path", { defaultCost })).toEqual(["default-cost"]);
  });
});

it("a default cost does not replace ratings that begin far down", () =>
  expectRefusal(`from,to,risk,km\n${"a,b,,1\n".repeat(150)}b,c,high,2`, "ambiguous-columns", '"risk"', {
    defaultCost,
  }));

describe("single letters", () => {
  const graph = (name, ...cells) =>
    JSON.stringify(cells.map((cell, i) => ({ source: i, target: i + 1, [name]: cell })));

  it.each([
    graph("RateUnits", "M", "L"),
    graph("prefix", "M", "M"),
    graph("prefix", "M", "G", "M"),
    graph("size", "S", "M", "L"),
  ])("are no costs in %s", (text) =>
    expectRefusal(text, JSON.parse(text)[0].RateUnits ? "no-costs" : "unknown-words", "default cost"),
  );

  it("are costs where they are L, M and H", async () => {
    expect(await arcsIn(graph("x", "L", "H"))).toEqual([
      ["0", "1", ...LOW],
      ["1", "2", ...HIGH],
    ]);
  });
});

it("no message tells anyone to type a flag", async () => {
  const inputs = [
    "from,to\na,b",
    "from,to,P,Q\na,b,L,H",
    "from,to,cost\na,b,3",
    "from,to,cost,oneway,x\na,b,low,no,high",
    "from,to,cost\na,b,\nb,c,low",
    LONG,
  ];
  const checks = await Promise.all(
    inputs.map((text) => checkNetwork(text, { sheet: 1, weights: text === LONG ? { P: 2 } : undefined })),
  );
  const messages = checks.flatMap(({ problems, notes }) =>
    [...problems, ...notes].map(({ message }) => message),
  );
  expect(messages.length).toBeGreaterThan(10);
  expect(messages.filter((message) => /--\w|ivpf /.test(message))).toEqual([]);
});

describe("the project's JSON", () => {
  const STREETS =
    'from,to,type,kind,length,P,Q,geometry\na,b,Undirected,path,50,L,high,"LINESTRING (7.1 50.1, 7.2 50.3)"\nb,c,,road,70,,,\nc,a,,steps,5,,,';
  const options = async () => ({
    raters: ["P", "Q"],
    weights: { Q: 2 },
    per: { attribute: "length", unit: 100 },
    rules: await readRules("kind,cost\nsteps,closed\n,low"),
  });

  it("holds the whole survey, and fits its schema", async () => {
    const text = await saved(STREETS, await options());
    const [before, after] = [await readNetwork(STREETS, await options()), await readNetwork(text)];
    const plain = ({ survey, network }) => [
      { ...survey, scale: scaleOf(survey).terms, nodes: 0, links: [...survey.links] },
      [...network.arcs()],
    ];
    expect(plain(after)).toEqual(plain(before));
    expect(new Ajv().compile(schema)(JSON.parse(text))).toBe(true);
    expect(await saved(text)).toBe(text);
  });

  it("can be weighed again, and read by another scale", async () => {
    const scale = defineScale([
      { name: "low", value: defaultCost },
      { name: "high", value: defaultScale.get("VH") },
    ]);
    for (const again of [{ weights: { P: 9 } }, { aggregate: "geometric" }, { scale }]) {
      expect(await arcsIn(await saved(LONG), again)).toEqual(await arcsIn(LONG, again));
    }
  });

  it("goes by arcs that a program has changed, and says so", async () => {
    const file = JSON.parse(await saved(LONG));
    file.arcs[0].cost = "low";
    expect(await arcsIn(JSON.stringify(file))).toEqual([["a", "b", ...LOW]]);
    expect(await noteCodes(JSON.stringify(file))).toEqual(["survey-outdated"]);
  });

  it("says where its survey is broken", async () => {
    await expectRefusal(
      (await saved(LONG)).replace('"rater":"Q"', '"rater":7'),
      "bad-graph",
      "survey.links[0]",
    );
  });

  // This file is what a survey in version 1 means. Never change it.
  it("is read with a survey in version 1", async () => {
    const { network } = await readNetwork(fixture("version-1-survey.json"), { weights: { P: 0 } });
    expect(
      Array.from(network.arrays.tail, (_, arc) => [network.basis(arc).word, network.basis(arc).times]),
    ).toEqual([
      ["high", 0.5],
      ["high", 0.5],
      ["low", 0.7],
    ]);
  });
});

describe("a workbook that is written", () => {
  const book = async (text) => [...(await convertNetwork(text, "xlsx")).chunks][0];

  it.each([
    "from,to,cost\n=a,007,low\n_x0041_, b,VH",
    LONG,
    "from,to,from_label,mu,nu\na,b,A & B,0.123456789012,0.5",
  ])("reads back the same: %j", async (text) => {
    expect(await arcsIn(await book(text))).toEqual(await arcsIn(text));
  });

  it("offers the scale's words in each cost cell of a topology", async () => {
    const sheet = strFromU8(unzipSync(await book("from,to\na,b\nb,c"))["xl/worksheets/sheet1.xml"]);
    expect(sheet).toContain('sqref="C2:C3"><formula1>"very low,low,medium,high,very high"</formula1>');
  });
});

it.each(["closed", "hihg"])("does not pass over a rater's column that holds %s", async (word) => {
  const rows = ["high", "low", word, "high", "low"].map((cost, at) => `${at},${at + 1},low,${cost}`);
  await expectRefusal(`from,to,P,Q\n${rows.join("\n")}`, "ambiguous-columns", /"P", "Q"/);
});

it("leaves out of a workbook the direction that its rows already follow", async () => {
  const { chunks } = await convertNetwork("from,to,cost,oneway\na,b,low,no\nb,c,low,yes", "xlsx", {
    direction: "oneway",
  });
  expect(await noteCodes([...chunks][0])).toEqual([]);
});
