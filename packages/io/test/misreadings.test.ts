import { defaultScale } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";
import { readRules, readScale } from "../src/index.js";
import { arcsIn, expectNote, expectRefusal, HIGH, LOW, noteCodes } from "./support.js";

const ends = async (input, options?) =>
  (await arcsIn(typeof input === "string" ? input : JSON.stringify(input), options))
    .map(([from, to]) => from + to)
    .join(" ");
const cost = "low";
const yEd = (inside) =>
  `<graphml><key id="g" for="edge" yfiles.type="edgegraphics"/><graph edgedefault="directed"><edge source="a" target="b"><data key="g"><y:ArcEdge>${inside}</y:ArcEdge></data></edge></graph></graphml>`;

describe("the ends", () => {
  it.each(["u,v", "node1,node2", "Node A,Node B", "i,j", "init_node,term_node", "from_node_id,to_node_id"])(
    "may be headed %s",
    async (headings) => {
      expect(await ends(`${headings},cost\n0,1,low`)).toBe("01");
      expect(await ends(`${headings},mu,nu\n0,1,0.4,0.5`)).toBe("01");
      expect(await ends(`${headings}\n0,1`, { defaultCost: defaultScale.get("low") })).toBe("01");
    },
  );

  it("are not seen in nodes that have such names", async () => {
    expect([await ends("u,v,L\nv,w,H"), await ends(",u,v\nu,-,low\nv,-,-")]).toEqual(["uv vw", "uv"]);
  });

  it("are source and target, whatever other attributes say", async () => {
    expect(await ends([{ from: "b", to: "a", source: "a", target: "b", cost }])).toBe("ab");
    expect(await ends("source,target,from,to,cost\na,b,b,a,low")).toBe("ab");
    await expectNote("source,target,from,to,cost\na,b,b,a,low", "several-ends", '"from", "to"');
  });

  it("are from and to where only those name nodes", async () => {
    expect(
      await ends({
        nodes: ["a", "b"],
        edges: [{ source: "survey", target: "2030", from: "a", to: "b", cost }],
      }),
    ).toBe("ab");
  });

  it("may be repeated as u and v beside a cost, while degrees under u and v stay a cost", async () => {
    expect(await arcsIn("from,to,u,v,cost\n0,1,0,1,low")).toEqual([["0", "1", ...LOW]]);
    expect(await arcsIn("from,to,u,v\na,b,0.4,0.5")).toEqual([["a", "b", 0.4, 0.4, 0.5, 0.5]]);
  });

  it("may be positions among nodes with texts for ids, unless they are ids", async () => {
    const links = [{ source: 1, target: 0, cost }];
    expect(await ends({ nodes: [{ id: "x" }, { id: "y" }], links })).toBe("yx");
    expect(await ends({ nodes: [{ id: "1" }, { id: "0" }], links })).toBe("10");
  });
});

describe("JSON", () => {
  const [nodes, edges] = [
    [{ data: { id: "a" } }, { data: { id: "b" } }],
    [{ data: { id: "e", source: "a", target: "b", cost } }],
  ];

  it.each([
    [{ elements: { nodes, edges } }],
    [{ elements: [...nodes, ...edges] }],
    [[...edges, ...nodes]],
    [{ nodes, edges }],
  ])("is read as Cytoscape writes it: %j", async (file) => {
    expect(await ends(file)).toBe("ab");
  });

  it("may hold NaN and infinities, which are no values", async () => {
    expect(await ends('[{"from":"NaN","to":"b","cost":"low","x":NaN,"y":[-Infinity,Infinity]}]')).toBe(
      "NaNb",
    );
    await expectRefusal(
      '[{"from":1,"to":2,"mu":NaN,"nu":0.5},{"from":1,"to":2,"mu":0.5,"nu":0.5}]',
      "missing-cost",
      "μ",
    );
  });
});

describe("direction", () => {
  it("is obeyed in a type, in any format", async () => {
    expect(await ends([{ from: "a", to: "b", cost, type: "Undirected" }])).toBe("ab ba");
    expect(await ends({ directed: false, links: [{ from: "a", to: "b", cost, type: "directed" }] })).toBe(
      "ab",
    );
  });

  it("is obeyed in pgRouting's costs, be they words or numbers", async () => {
    expect(await arcsIn("source,target,cost,reverse_cost\na,b,low,high\nb,c,-1,low\nc,d,-1,-1")).toEqual([
      ["a", "b", ...LOW],
      ["b", "a", ...HIGH],
      ["c", "b", ...LOW],
    ]);
    const rules = await readRules("kind,cost\n,low");
    expect(await ends("source,target,kind,cost,reverse_cost\na,b,x,3.5,3.5\nb,c,x,2,-1", { rules })).toBe(
      "ab ba bc",
    );
  });

  it.each([
    ["oneway", "yes,no,-1", "ab bc cb dc"],
    ["oneway", "TRUE,0,1", "ab bc cb cd"],
    ["two_way", "true,false,1", "ab ba bc cd dc"],
  ])("is obeyed on request under %s, holding %s", async (direction, marks, arcs) => {
    const text = `from,to,cost,${direction}\n${marks
      .split(",")
      .map((mark, i) => `${"abc"[i]},${"bcd"[i]},low,${mark}`)
      .join("\n")}`;
    expect(await ends(text, { direction })).toBe(arcs);
    expect([await ends(text), await noteCodes(text)]).toEqual(["ab bc cd", ["direction-ignored"]]);
  });

  it("is refused where a mark means nothing", () =>
    expectRefusal("from,to,cost,way\na,b,low,often", "bad-direction", '"often"', { direction: "way" }));

  it.each(["Ungerichtet", "No dirigida", "无向"])("gets a note for the type %s", (type) =>
    expectNote(`Source,Target,Type,cost\na,b,${type},low`, "direction-ignored", type),
  );

  it("gets no note for a kind of road, or for marks that a graph agrees with", async () => {
    expect(await noteCodes("from,to,type,cost\na,b,road,low")).toEqual([]);
    const street = (from, to) => ({ from, to, cost, oneway: false });
    expect(await noteCodes(JSON.stringify([street(1, 2), street(2, 1)]))).toEqual([]);
    expect(await noteCodes(JSON.stringify([street(1, 2)]))).toEqual(["direction-ignored"]);
  });

  it("gets a note for yEd's arrowheads, which can be obeyed", async () => {
    const text = yEd('<y:Arrows source="delta" target="none"/><y:EdgeLabel>low</y:EdgeLabel>');
    await expectNote(text, "direction-ignored", "arrowheads");
    expect(await arcsIn(text, { direction: "arrows" })).toEqual([["b", "a", ...LOW]]);
  });
});

describe("a matrix", () => {
  it.each(["NA", "NaN", "n/a", "0", "0.0"])("has no arc at %s", async (gap) => {
    expect(await ends(`,A,B\nA,${gap},low\nB,${gap},${gap}`)).toBe("AB");
  });

  it("says how it read a 0, and takes it for a term where it is one", async () => {
    await expectNote(",A,B\nA,0,low\nB,0,0", "zero-cells", "no arc");
    expect(await ends(",A,B\nA,0,1\nB,0,0", { scale: await readScale("term,cost\n0,low\n1,high") })).toBe(
      "AB BA",
    );
  });
});

it.each([
  ["from,to,cost\n2e+06,1,low\n2000000,1,low", "similar-names", '"2e+06" and "2000000"'],
  ["from,to,cost\n1e5,1,low\n100000,1,low", "similar-names", '"1e5"'],
  ["from,to,cost\n1.23457E+17,1,low", "rounded-names", "rounded"],
  ["from,to,from_label,cost\n1,2,2,low", "shadowed-labels", 'the name of node "1"'],
])("names that may mislead get a note: %j", (text, code, words) => expectNote(text, code, words));
