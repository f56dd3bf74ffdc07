import { ivpfn } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";
import { checkNetwork, LIMITS, ReadError, readNetwork } from "../src/index.js";
import { arcsIn, expectRefusal, HEADER, LOW, noteCodes, paper, remediesFor, utf8 } from "./support.js";

describe("a check", () => {
  it("says what it understood", async () => {
    const { understood, problems } = await checkNetwork(
      utf8("\ufeffRoads\nOrigin;Destination;km;Cost\na;b;3;low"),
    );
    expect(problems).toEqual([]);
    expect(understood.map(({ label, value }) => `${label}: ${value}`)).toEqual([
      "Encoding: UTF-8 with a byte-order mark",
      "Format: CSV with semicolons",
      "Header: row 2",
      'Columns: from = "Origin", to = "Destination", cost',
      'Attributes: "km"',
      "Network: 2 nodes and 1 arc",
      "Pieces: 1 piece",
    ]);
  });

  it("lists the problems together, each with its row", async () => {
    const rows = [
      "a,b,0.5,0.4,0.1,0.2,",
      "",
      "a,c,0.1,0.8,0.1,0.7,",
      "a,d,40,50,30,40,",
      "a,e,,,,,",
      "a,f,,,,,hihg",
      "a,g,4%,5%,3%,4%,",
      "a,h,0.1,1.2,0,0,",
      ",i,,,,,low",
      "a,j,0.1,0x1,0,0,",
      'a,k,,,,,"⟨[40,50],[30,40]⟩"',
    ];
    const { network, problems } = await checkNetwork([`${HEADER},cost`, ...rows].join("\n"));
    expect(network).toBeNull();
    expect(problems.map(({ row, code }) => `${row} ${code}`)).toEqual([
      "2 reversed-interval",
      "4 squares-above-one",
      "5 percentage",
      "6 missing-cost",
      "7 unknown-term",
      "8 percentage",
      "9 out-of-range",
      "10 missing-node",
      "11 not-a-number",
      "12 percentage",
    ]);
    expect(problems[4].message).toContain('Did you mean "high"?');
  });

  it("names the file, the row and the arc", async () => {
    const reading = readNetwork(`${HEADER}\nLyon,Turin,0.1,0.8,0.1,0.7`, { name: "links.csv" });
    await expect(reading).rejects.toThrow(ReadError);
    await expect(reading).rejects.toThrow(
      "links.csv, row 2 (Lyon → Turin): 0.8² + 0.7² = 1.13, but the upper bounds' squares may add up to at most 1.",
    );
  });

  it("lists a hundred problems and counts the rest", async () => {
    const { problems } = await checkNetwork(
      `from,to,cost\n${"a,b,what\n".repeat(1100)}${"a,b,\n".repeat(250)}`,
    );
    expect(problems).toHaveLength(101);
    expect(problems[100]).toEqual({ code: "more-problems", message: "… and 1,250 more problems." });
  });

  it("keeps control characters and long texts out of its messages", async () => {
    const { problems } = await checkNetwork(`from,to,cost\n\x1b[2J,${"b".repeat(5000)},what`);
    expect(problems[0].message).toMatch(/^row 2 \(\\u001b\[2J → b+…\): [ -~]{1,200}$/);
  });
});

describe("missing costs", () => {
  const defaultCost = ivpfn([0.25, 0.4], [0.7, 0.8]);

  it.each(["from,to\n1,2", "from,to,cost\n1,2,", "source,target,weight\n1,2,3.5", "1 2", "(1,2)"])(
    "in the topology %j are refused with the way forward, which works",
    async (text) => {
      await expectRefusal(text, "no-costs", /default cost.*sheet/);
      expect(await remediesFor(text)).toContain("defaultCost");
      expect(await arcsIn(text, { defaultCost })).toEqual([["1", "2", ...LOW]]);
    },
  );

  it("are filled by the default cost only with a note, and only where all cells are blank", async () => {
    expect(await noteCodes(`${paper()}6,1,,,,`, { defaultCost })).toEqual(["default-cost"]);
    await expectRefusal(`${paper()}6,1,0.1,,,`, "missing-cost", "upper μ", { defaultCost });
  });
});

describe("limits", () => {
  it("are 256 MB and 5 million arcs", () => {
    expect(LIMITS).toEqual({ bytes: 256 * 2 ** 20, arcs: 5e6 });
  });

  it("refuse too many bytes", () => expectRefusal(new Uint8Array(LIMITS.bytes + 1), "too-large", "256 MB"));

  it("refuse too many rows", () =>
    expectRefusal(`from,to\n${"1,2\n".repeat(5_001_000)}`, "too-large", "5,000,000"));

  it("refuse an endless line", () => expectRefusal(",".repeat(2e6), "too-large", "row 1"));

  it("refuse absurd nesting", async () => {
    await expectRefusal("[".repeat(1e6), "too-deep", "64 levels");
    await expectRefusal(`<graphml>${"<a>".repeat(1e6)}`, "too-deep", "64 levels");
  });

  it("refuse entity definitions", () =>
    expectRefusal(
      '<!DOCTYPE graphml [<!ENTITY a "aaaa">]><graphml>&a;</graphml>',
      "xml-entities",
      "entities",
    ));
});

describe("a file of another kind is named for what it is", () => {
  it.each([
    ["%PDF-1.7", "PDF"],
    ["\xd0\xcf\x11\xe0\xa1\xb1", ".xls"],
    ["\x1f\x8b\x08", "gzip"],
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0", "not text"],
    ["digraph G { a -> b }", "DOT"],
    ["<html><body></body></html>", "not GraphML"],
    ['{"name": "package"}', '"arcs", "links" or "edges"'],
  ])("%j", (start, words) => expectRefusal(Buffer.from(start, "latin1"), "unknown-format", words));
});
