import { findNode } from "@ivpf/graph";
import { describe, expect, it } from "vitest";
import { readNetwork } from "../src/index.js";
import {
  arcsIn,
  ENCODINGS,
  expectRefusal,
  fixture,
  flatten,
  HIGH,
  LOW,
  noteCodes,
  PAPER,
} from "./support.js";

const textOf = (name: string): string => new TextDecoder().decode(fixture(name));
const ends = async (text: string): Promise<string[]> => (await arcsIn(text)).map(([from, to]) => from + to);

it("refuses over 10 million points before it parses them", async () => {
  const line = `[${"[0,0],".repeat(99)}[0,1]],`;
  const unfinished = `{"type":"MultiLineString","coordinates":[${line.repeat(100_001)}`;
  await expect(readNetwork(unfinished)).rejects.toThrow("over 10,000,000 points");
});

it("takes no two keys for one, though they hash alike", async () => {
  expect(await ends('[{"from":"a","to":"b","cost":"low","Aa":1,"BB":2}]')).toEqual(["ab"]);
});

describe.each(["paper.networkx.json", "paper.graphology.json", "paper.networkx.graphml"])("%s", (name) => {
  it.each(ENCODINGS)("is the paper's network in %s", async (_, encode) => {
    expect(await arcsIn(encode(textOf(name).replaceAll("\n", "\r\n")))).toEqual(PAPER);
  });

  it("is the paper's network with exponents and blank lines around it", async () => {
    expect(await arcsIn(`\n\n${textOf(name).replace(/\b0\.(\d)\b/g, "$1E-1")}\n\n`)).toEqual(PAPER);
  });
});

describe("the project's own JSON", () => {
  // This file is what version 1 means. Never change it.
  it("is read in version 1", async () => {
    const { network } = await readNetwork(fixture("version-1.json"));
    expect(network.nodes.map((id) => network.node(id))).toEqual([
      { id: "007", label: "New York, NY", position: { x: 0, y: -1.5 } },
      { id: "__proto__" },
      { id: "alone", label: "Zürich" },
    ]);
    expect(flatten(network)).toEqual([
      ["007", "__proto__", 0.4, 0.5, 0.3, 0.4],
      ["007", "__proto__", ...LOW],
      ["__proto__", "__proto__", 1, 1, 0, 1e-9],
    ]);
  });

  it("is refused in a newer version or with none", async () => {
    await expectRefusal(
      '{"format":"ivpf-network","version":3,"x":[]}',
      "newer-version",
      /version 3.*Upgrade/,
    );
    await expectRefusal('{"format":"ivpf-network","arcs":[]}', "bad-graph", '"version": 1');
  });
});

describe("node-link JSON", () => {
  const link = { source: "a", target: "b", cost: "low" };

  it.each([
    ["a term", { cost: "low" }],
    ["notation", { weight: "⟨[0.25,0.4],[0.7,0.8]⟩" }],
    ["two lists", { mu: [0.25, 0.4], nu: [0.7, 0.8], weight: 3 }],
    [
      "nested lists",
      {
        cost: [
          [0.25, 0.4],
          [0.7, 0.8],
        ],
      },
    ],
    ["four numbers", { cost: LOW }],
    ["named bounds", { attributes: { mu: { lower: 0.25, upper: 0.4 }, nu: { min: "0,7", max: "0,8" } } }],
  ])("takes %s for a cost", async (_, cost) => {
    expect(await arcsIn(JSON.stringify([{ from: "a", to: "b", ...cost }]))).toEqual([["a", "b", ...LOW]]);
  });

  it("follows networkx and graphology on direction", async () => {
    expect(await ends(JSON.stringify({ directed: false, edges: [link] }))).toEqual(["ab", "ba"]);
    expect(await ends(JSON.stringify({ options: { type: "undirected" }, edges: [link] }))).toEqual([
      "ab",
      "ba",
    ]);
    const mixed = { options: { type: "mixed" }, edges: [link, { ...link, target: "c", undirected: true }] };
    expect(await ends(JSON.stringify(mixed))).toEqual(["ab", "ac", "ca"]);
  });

  it("takes tuples for ids, and d3's positions in the list of nodes", async () => {
    expect(await ends(JSON.stringify([{ ...link, source: [0, 1] }]))).toEqual(["(0, 1)b"]);
    const d3 = { nodes: [{ name: "a" }, { name: "b" }], links: [{ ...link, source: 1, target: 0 }] };
    const { network } = await readNetwork(JSON.stringify(d3));
    expect(network.node(network.arc(0).from).label).toBe("b");
  });

  it("keeps labels and positions, with y growing downward", async () => {
    const nodes = [
      { key: "a", attributes: { label: "Lyon", x: 1, y: 2 } },
      { id: "b", pos: [3, 4] },
    ];
    const { network } = await readNetwork(JSON.stringify({ nodes, links: [link] }));
    expect(findNode(network, "Lyon")).toBe("a");
    expect(network.nodes.map((id) => network.node(id).position)).toEqual([
      { x: 1, y: 2 },
      { x: 3, y: -4 },
    ]);
  });

  it.each([
    ["a syntax error", '{"arcs": [\n{"from": 1,}]}', "bad-json", "line 2"],
    ["a comment", '// saved today\n{"arcs": []}', "bad-json", "JSON"],
    [
      "a repeated key after a hundred others",
      `[{"from":1,"to":2,${Array.from({ length: 100 }, (_, at) => `"k${at}":0`).join()},"k99":1}]`,
      "bad-json",
      '"k99" is given twice',
    ],
    ["a repeated key", '[{"from":1,"to":2,"cost":"low","cost":"high"}]', "bad-json", '"cost" is given twice'],
    [
      "a node that is not listed",
      JSON.stringify({ nodes: ["a"], links: [link] }),
      "unknown-node",
      "links[0]",
    ],
    ["nodes 1 and '1'", '{"nodes":[{"id":1},{"id":"1"}],"links":[]}', "repeated-node", "nodes[1]"],
    ["an id too large for a number", '[{"from":12345678901234567890,"to":2}]', "bad-graph", "quotes"],
    ["a missing end", '[{"from":1,"cost":"low"}]', "missing-node", '"to" is missing'],
    [
      "two costs",
      '[{"from":1,"to":2,"cost":{"mu":0,"nu":0},"weight":{"mu":1,"nu":0}}]',
      "conflicting-costs",
      '"mu"',
    ],
    ["two lists of links", '{"links":[],"edges":[]}', "bad-graph", "only one"],
    ["only plain weights", '[{"source":1,"target":2,"weight":3}]', "no-costs", "default cost"],
  ])("is refused with %s", (_, text, code, words) => expectRefusal(text, code, words));
});

describe("GraphML", () => {
  const KEY = '<key id="c" for="edge" attr.name="cost"><default>low</default></key>';
  const NODES = '<node id="a"/><node id="b"/>';
  const graphml = (body: string, direction = 'edgedefault="directed"', keys = KEY): string =>
    `<graphml>${keys}\n<graph ${direction}>${body}</graph></graphml>`;

  it("is read without a namespace, and with a prefix", async () => {
    const text = textOf("paper.networkx.graphml");
    expect(await arcsIn(text.replace(/<graphml[^>]*>/, "<graphml>"))).toEqual(PAPER);
    expect(await arcsIn(text.replace(/<(\/?)(?=\w)/g, "<$1g:").replace("xmlns=", "xmlns:g="))).toEqual(PAPER);
  });

  it("obeys the encoding that it declares", async () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-2"?>${graphml('<edge source="\xa3" target="b"/>')}`;
    expect(await arcsIn(Buffer.from(text, "latin1"))).toEqual([["Ł", "b", ...LOW]]);
  });

  it("uses a key's default unless the edge has data", async () => {
    const edges =
      '<edge source="a" target="b"/><edge source="b" target="a"><data key="c"><![CDATA[ high ]]></data></edge>';
    expect(await arcsIn(graphml(edges + NODES))).toEqual([
      ["a", "b", ...LOW],
      ["b", "a", ...HIGH],
    ]);
  });

  it("reads undirected and mixed edges", async () => {
    const edges = (directed: boolean) =>
      `<edge source="a" target="b"/><edge source="c" target="d" directed="${directed}"/>`;
    expect(await ends(graphml(edges(false)))).toEqual(["ab", "cd", "dc"]);
    expect(await ends(graphml(edges(true), 'edgedefault="undirected"'))).toEqual(["ab", "ba", "cd"]);
    expect((await readNetwork(graphml(edges(false)))).undirected).toBe(false);
    expect((await readNetwork(graphml(edges(false), 'edgedefault="undirected"'))).undirected).toBe(true);
    expect(await noteCodes(graphml(edges(true), ""))).toEqual(["direction-assumed"]);
  });

  it("flattens nested graphs", async () => {
    const inner = `<graph edgedefault="undirected">${NODES}<edge source="a" target="b"/></graph>`;
    expect(await ends(graphml(`<node id="g">${inner}</node><edge source="g" target="a"/>`))).toEqual([
      "ab",
      "ba",
      "ga",
    ]);
  });

  it("takes labels and positions from maps and from yEd", async () => {
    const keys = ["label", "Longitude", "Latitude"].map(
      (name, id) => `<key id="${id}" for="node" attr.name="${name}"/>`,
    );
    const mapped =
      '<node id="a"><data key="0">A &amp; B</data><data key="1">4.9</data><data key="2">52.4</data></node>';
    const drawn =
      '<node id="b"><data key="d6"><y:ShapeNode><y:Geometry x="1" y="2"/><y:NodeLabel>Turin</y:NodeLabel></y:ShapeNode></data></node>';
    const { network } = await readNetwork(graphml(mapped + drawn, "", keys.join("")));
    expect(network.node("a")).toEqual({ id: "a", label: "A & B", position: { x: 4.9, y: -52.4 } });
    expect(network.node("b")).toEqual({ id: "b", label: "Turin", position: { x: 1, y: 2 } });
  });

  it.each([
    ["no costs", graphml('<edge source="a" target="b"/>', "", ""), "no-costs", "default cost"],
    [
      "a bad cost",
      graphml('<edge source="a" target="b"><data key="c">lwo</data></edge>'),
      "unknown-term",
      "line 2 (a → b)",
    ],
    ["a node that is not listed", graphml(`${NODES}<edge source="a" target="z"/>`), "unknown-node", '"z"'],
    ["a hyperedge", graphml("<hyperedge/>"), "bad-graph", "hyperedge"],
    ["two graphs", graphml("</graph><graph>"), "bad-graph", "second graph"],
    ["its end cut off", graphml(NODES).slice(0, -12), "bad-xml", "line 2"],
  ])("is refused with %s", (_, text, code, words) => expectRefusal(text, code, words));
});
