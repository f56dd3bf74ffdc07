import { createNetwork, type Network, paperNetwork } from "@ivpf/graph";
import { ivpfn } from "@ivpf/numbers";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyCost } from "../../../test/support/arbitraries.js";
import schema from "../network.schema.json";
import { convertNetwork, readNetwork, type WriteFormat, writeNetwork, type Writing } from "../src/index.js";
import { expectRefusal, fixture, flatten, LOW, paper } from "./support.js";

const cost = ivpfn([0.25, 0.4], [0.7, 0.8]);
const textOf = ({ chunks }: Writing): string => [...chunks].join("");
const codesOf = ({ notes }: Writing): string[] => notes.map(({ code }) => code);
const nodesOf = (network: Network) => network.nodes.map((id) => network.node(id));

const name = fc.oneof(
  fc.constantFrom(
    "007",
    "7",
    "__proto__",
    "constructor",
    "New York, NY",
    "from",
    "to",
    "low",
    "#N/A",
    "# a",
    "```",
    "]]>",
    "\\begin{tabular}&",
    "|-|-|",
  ),
  fc.string({ unit: fc.constantFrom(..."'\"=+-@#,;|&<>([)]\\ \t\r\n\xa0\u200b\u2028a1é😀"), maxLength: 5 }),
);
const coordinate = fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0);
const node = fc.record(
  { id: name, label: name, position: fc.record({ x: coordinate, y: coordinate }) },
  { requiredKeys: ["id"] },
);
const anyNetwork = fc
  .uniqueArray(node, { selector: ({ id }) => id, minLength: 1, maxLength: 5 })
  .chain((nodes) => {
    const id = fc.constantFrom(...nodes.map((it) => it.id));
    return fc
      .array(fc.record({ from: id, to: id, cost: anyCost }), { minLength: 1, maxLength: 6 })
      .map((arcs) => createNetwork(arcs, { nodes }));
  });

async function writtenAndRead(network: Network, format: WriteFormat): Promise<Network> {
  return (await readNetwork(new TextEncoder().encode(textOf(writeNetwork(network, format))))).network;
}

describe("what is written reads back the same", () => {
  it.each(["json", "graphml"] as const)("from %s, with every node and no note", (format) =>
    fc.assert(
      fc.asyncProperty(anyNetwork, async (network) => {
        const back = await writtenAndRead(network, format);
        expect([nodesOf(back), flatten(back)]).toEqual([nodesOf(network), flatten(network)]);
        expect(writeNetwork(network, format).notes).toEqual([]);
      }),
      { numRuns: 150 },
    ),
  );

  it("from CSV, with the labels", () =>
    fc.assert(
      fc.asyncProperty(anyNetwork, async (network) => {
        const back = await writtenAndRead(network, "csv");
        expect(flatten(back)).toEqual(flatten(network));
        for (const id of back.nodes) expect(back.node(id).label).toBe(network.node(id).label);
      }),
      { numRuns: 500 },
    ));

  it("when it takes many chunks", async () => {
    const network = createNetwork(
      Array.from({ length: 5000 }, (_, i) => ({ from: `${i}`, to: `${i + 1}`, cost })),
    );
    expect([...writeNetwork(network, "csv").chunks].length).toBeGreaterThan(1);
    expect(flatten(await writtenAndRead(network, "csv"))).toEqual(flatten(network));
  });
});

describe("writing", () => {
  it("gives the plain header in CSV", () => {
    expect(textOf(writeNetwork(paperNetwork(), "csv"))).toBe(paper());
  });

  it("guards names that a spreadsheet would run", () => {
    const network = createNetwork([
      { from: "=1+1", to: "@a", cost },
      { from: "+b", to: "-c", cost },
    ]);
    expect(textOf(writeNetwork(network, "csv"))).toContain(`\n'=1+1,'@a,${LOW}\n'+b,'-c,`);
  });

  it("says what a format cannot hold", () => {
    const network = createNetwork([{ from: "a\0", to: "b", cost }], {
      nodes: [{ id: "alone", position: { x: 1, y: 2 } }],
    });
    expect(codesOf(writeNetwork(network, "csv"))).toEqual([
      "positions-lost",
      "nodes-lost",
      "characters-escaped",
    ]);
    expect(codesOf(writeNetwork(network, "graphml"))).toEqual(["characters-escaped"]);
    expect(codesOf(writeNetwork(network, "dot"))).toEqual(["characters-escaped", "write-only"]);
    expect(codesOf(writeNetwork(network, "json"))).toEqual([]);
  });

  it("keeps names text in DOT", () => {
    const text = textOf(writeNetwork(createNetwork([{ from: 'a"];\\', to: "<b>&lt;", cost }]), "dot"));
    expect(text).toContain(
      String.raw`"a\"];\\" -> "<b>&lt;" [label="⟨[0.25, 0.4], [0.7, 0.8]⟩", mu_lower="0.25",`,
    );
    expect(text).toContain('[label="<b>&amp;lt;"]');
  });

  it("refuses an unknown format", () => {
    expect(() => writeNetwork(paperNetwork(), "constructor" as WriteFormat)).toThrow(
      "csv, json, graphml, dot",
    );
  });
});

describe("the JSON Schema", () => {
  const isValid = new Ajv().compile(schema);

  it("accepts version 1 and all that is written", () => {
    expect(isValid(JSON.parse(new TextDecoder().decode(fixture("version-1.json"))))).toBe(true);
    fc.assert(
      fc.property(anyNetwork, (network) => isValid(JSON.parse(textOf(writeNetwork(network, "json"))))),
    );
  });

  it.each([
    ['"version": 1', '"version": 2'],
    ["[0.4,0.5]", "[40,50]"],
    ['"to"', '"into"'],
  ])("rejects %s changed to %s", (right, wrong) => {
    expect(isValid(JSON.parse(textOf(writeNetwork(paperNetwork(), "json")).replace(right, wrong)))).toBe(
      false,
    );
  });
});

describe("a topology", () => {
  const topology = JSON.stringify({
    directed: false,
    nodes: [{ id: 0, label: "New York, NY" }, { id: 1 }],
    links: [{ source: 0, target: 1 }],
  });

  it("becomes a sheet with a row an arc", async () => {
    expect(textOf(await convertNetwork("source,target\na,b", "csv"))).toBe("from,to,cost\na,b,\n");
    const sheet = await convertNetwork(topology, "csv");
    expect(textOf(sheet)).toBe(
      'from,to,from_label,to_label,cost\n0,1,"New York, NY",,\n1,0,,"New York, NY",\n',
    );
    expect(codesOf(sheet)).toEqual(["sheet-to-fill", "two-way-links"]);
  });

  it("is a labelled network once the sheet is filled in, and not before", async () => {
    const sheet = textOf(await convertNetwork(topology, "csv"));
    await expectRefusal(sheet, "no-costs", "default cost");
    const { network } = await readNetwork(sheet.replaceAll(",\n", ",low\n"));
    expect(nodesOf(network)).toEqual([{ id: "0", label: "New York, NY" }, { id: "1" }]);
    expect(flatten(network)).toEqual([
      ["0", "1", ...LOW],
      ["1", "0", ...LOW],
    ]);
  });

  it("needs a default cost for any other format", async () => {
    await expect(convertNetwork(topology, "json")).rejects.toThrow("default cost");
    expect(textOf(await convertNetwork(topology, "json", { defaultCost: cost }))).toContain(
      '"mu":[0.25,0.4]',
    );
  });
});
