import { defaultScale } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";
import {
  convertNetwork,
  readNetwork,
  readNodes,
  readRules,
  readSurvey,
  writeRuleSheet,
} from "../src/index.js";
import { expectNote, expectRefusal, noteCodes } from "./support.js";

const defaultCost = defaultScale.get("low");
const per = { attribute: "length", unit: 1 };
const read = async (text, options = {}) => (await readNetwork(text, { defaultCost, ...options })).network;
const ends = (network) => [...network.arcs()].map(({ from, to }) => `${from}>${to}`).join(" ");
const words = (network) => Array.from(network.arrays.tail, (_, arc) => network.basis(arc).word);
const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const line = (properties, ...coordinates) => feature("LineString", coordinates, properties);
const geo = (...features) => JSON.stringify({ type: "FeatureCollection", features });
const flat = (...features) =>
  JSON.stringify({
    type: "FeatureCollection",
    crs: { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::2154" } },
    features,
  });
const oneway = { oneway: "yes" };
const resaved = async (text, format, options = {}) =>
  read([...(await convertNetwork(text, format, { defaultCost, ...options })).chunks].join(""), {
    defaultCost: undefined,
  });

describe("GeoJSON lines", () => {
  it("join where they share a vertex, and not where they merely cross", async () => {
    const across = line(oneway, [0, 0], [10, 0], [20, 0]);
    expect(ends(await read(flat(across, line(oneway, [10, -5], [10, 0], [10, 5]))))).toBe(
      "0,0>10,0 10,0>20,0 10,-5>10,0 10,0>10,5",
    );
    expect(ends(await read(flat(across, line(oneway, [5, -5], [5, 5]))))).toBe("0,0>20,0 5,-5>5,5");
  });

  it.each([
    [{}, "0,0>9,0 9,0>0,0"],
    [{ oneway: null }, "0,0>9,0 9,0>0,0"],
    [{ oneway: -1 }, "9,0>0,0"],
    [{ tags: { oneway: "yes" } }, "0,0>9,0"],
    [{ other_tags: '"lit"=>"no","oneway"=>"yes"' }, "0,0>9,0"],
  ])("with %j give %s", async (properties, arcs) => {
    expect(ends(await read(flat(line(properties, [0, 0], [9, 0]))))).toBe(arcs);
  });

  it("have their ends joined within a distance, to an end or to the side of a line", async () => {
    const text = flat(
      line(oneway, [0, 0], [20, 0]),
      line(oneway, [20.5, 0], [30, 0]),
      line(oneway, [8, 9], [8, 3]),
    );
    expect(ends(await read(text, { snap: 0 }))).toBe("0,0>20,0 20.5,0>30,0 8,9>8,3");
    expect(ends(await read(text))).toBe("0,0>20,0 20,0>30,0 8,9>8,3");
    expect(ends(await read(text, { snap: 3 }))).toBe("0,0>8,0 8,0>20,0 20,0>30,0 8,9>8,0");
    await expectNote(text, "ends-joined", "within 1 unit", { defaultCost });
  });

  it("share a line's own length and cost among its pieces", async () => {
    const parts = feature(
      "MultiLineString",
      [
        [
          [0, 0],
          [10, 0],
        ],
        [
          [10, 0],
          [40, 0],
        ],
      ],
      { ...oneway, length: 8 },
    );
    expect([...(await read(flat(parts), { per })).arrays.lengths]).toEqual([2, 6]);
    const whole = await read(flat(parts));
    expect([whole.basis(0).times, whole.basis(1).times]).toEqual([0.25, 0.75]);
  });

  it("are measured in metres if in degrees, and never mistaken for degrees otherwise", async () => {
    expect((await read(geo(line(oneway, [7, 50], [7, 50.01, 120])), { per })).arrays.lengths[0]).toBeCloseTo(
      1111.95,
      2,
    );
    expect((await read(flat(line(oneway, [0, 0], [3, 4])), { per })).arrays.lengths[0]).toBe(5);
    const unnamed = geo(line(oneway, [600_000, 5e6], [600_030, 5e6 + 40]));
    expect((await read(unnamed, { per })).arrays.lengths[0]).toBe(50);
    expect(await noteCodes(unnamed, { defaultCost })).toContain("not-degrees");
  });

  it.each([
    ["from", "to"],
    ["u", "v"],
    ["init_node", "term_node"],
  ])("are an arc each where %s and %s name their ends", async (from, to) => {
    const network = await read(
      geo(line({ [from]: 1, [to]: 2 }, [7, 50], [8, 51]), line({ [from]: 3, [to]: 2 }, [7, 50], [8, 51])),
    );
    expect([ends(network), network.node("2").position]).toEqual(["1>2 3>2", { x: 8, y: -51 }]);
  });

  it("take labels from points, and say what else was left out", async () => {
    const text = flat(
      line(oneway, [0, 0], [5, 0], [9, 0]),
      feature("Point", [5, 0], { name: "Inn" }),
      feature("Polygon", []),
    );
    expect((await read(text)).node("5,0").label).toBe("Inn");
    await expectNote(text, "features-skipped", '"Polygon"', { defaultCost });
  });

  it.each([
    [geo(feature("Point", [1, 2])), "empty", "no lines"],
    [geo(line({}, [0, 0], [1, 1]), line({}, [0, 0], ["1", 1])), "bad-graph", "feature 2"],
    [geo(line({}, [34, -118], [34.1, -118])), "bad-graph", "swapped"],
  ])("are refused in %s", (text, code, message) => expectRefusal(text, code, message, { defaultCost }));
});

describe("OSMnx GraphML", () => {
  const node = (id, x, y) => `<node id="${id}"><data key="x1">${x}</data><data key="y1">${y}</data></node>`;
  const keys = Object.entries({ x1: "x", y1: "y", c: "crs", g: "geometry" }).map(
    ([id, name]) => `<key id="${id}" attr.name="${name}"/>`,
  );
  const osmnx = (wkt) =>
    `<graphml>${keys.join("")}<graph edgedefault="directed"><data key="c">epsg:4326</data>${node("a", 7, 50)}${node("b", 8, 51)}<edge source="a" target="b"><data key="g">${wkt}</data></edge></graph></graphml>`;
  const shape = [
    { x: 7, y: -50 },
    { x: 7, y: -51 },
    { x: 8, y: -51 },
  ];

  it.each(["LINESTRING (7 50, 7 51, 8 51)", "LINESTRING (8 51, 7 51, 7 50)"])(
    "has north up, and follows %s from its start",
    async (wkt) => {
      expect((await read(osmnx(wkt))).shape(0)).toEqual(shape);
      expect((await resaved(osmnx(wkt), "json")).shape(0)).toEqual(shape);
      expect((await resaved(osmnx(wkt), "graphml")).shape(0)).toEqual([shape[0], shape[2]]);
    },
  );

  it("is refused with a broken shape", () =>
    expectRefusal(osmnx("LINESTRING (7 50, 8"), "bad-shape", "a → b", { defaultCost }));
});

describe("TNTP", () => {
  const tntp = (heading, ...links) =>
    `<NUMBER OF ZONES> 2\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n~${heading}\n${links.map((it) => `\t${it}\t;\n`).join("")}`;
  const TWO = tntp(" Init node Term node Capacity Length (ft) ;", "1\t2\t900\t4", "2 3 900 6");

  it("has its fields by their standard names, and zones that outlast saving", async () => {
    for (const network of [await read(TWO, { per }), await resaved(TWO, "json", { per })]) {
      expect([...network.arrays.lengths]).toEqual([4, 6]);
      expect(network.terminals.map((node) => network.nodes[node])).toEqual(["1", "2"]);
    }
    expect((await convertNetwork(TWO, "csv", { defaultCost })).notes.map(({ code }) => code)).toContain(
      "terminals-lost",
    );
  });

  it("is written with a warning where its lengths could come to count twice", async () => {
    const warns = async (format, options) =>
      (await convertNetwork(TWO, format, { defaultCost, ...options })).notes.some(
        ({ code }) => code === "costs-scaled",
      );
    expect([await warns("graphml", { per }), await warns("json", { per }), await warns("graphml")]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("tells of a short line, and of missing links", async () => {
    await expectRefusal(tntp("", "1 2 9 4", "2 3 9"), "bad-row", "line 8", { defaultCost });
    await expectNote(tntp("", "1 2 9 4"), "link-count", "cut short", { defaultCost });
  });
});

describe("a list of nodes", () => {
  it.each([
    ["node,x,y\n1,7.31,50.12\n2,7.4,50.2", "degrees"],
    ["name;node_id;x_coord;y_coord\n;1;7,31;50,12\n;2;7,4;50,2", "degrees"],
    ["id,Latitude,Longitude\n1,50.12,7.31\n2,50,7", "degrees"],
    ["Node\tX\tY\t;\n1\t7.31\t50.12\t;\n2\t7.4\t50.2\t;", "degrees"],
    ["1 7.31 50.12\n2 900 4000", "plane"],
    [geo(feature("Point", [7.31, 50.12], { id: 1 }), feature("Point", [7, 50], { id: 2 })), "degrees"],
  ])("gives positions with north up: %j", async (text, space) => {
    const network = await read("from,to\n1,2", { nodes: await readNodes(text) });
    expect([network.node("1").position, network.survey.space]).toEqual([{ x: 7.31, y: -50.12 }, space]);
  });

  it("gives labels, and tells of nodes that do not match", async () => {
    const nodes = await readNodes("node,label\n1,Inn\n9,Mill");
    expect((await read("from,to\n1,2", { nodes })).node("1").label).toBe("Inn");
    await expectNote("from,to\n1,2", "nodes-unused", '"9"', { defaultCost, nodes });
    await expectRefusal("from,to\na,b", "unknown-node", "None of", { defaultCost, nodes });
    await expect(readNodes("node,x,y\n1,7,north", { name: "n.csv" })).rejects.toThrow("n.csv, row 2");
  });
});

describe("rules", () => {
  const ROADS = "from,to,kind,speed,length\na,b,low,20,5\nb,c,low,50,7\nc,d,=x|y,50,1\nd,e,,9,2";
  const rated = async (text, options?) =>
    words(await read(ROADS, { defaultCost: undefined, rules: await readRules(text, options), ...options }));

  it.each([
    ["kind,speed,cost\nlow,<30,very low\nlow,,high\n,,medium"],
    ["Our rules\nspeed;kind;notes;DM1;DM2\n<30;low;calm;VL;very low\n>30;low;;H;\n;;;M;M"],
    ["speed,kind,rater,cost\n<30,low,P,VL\n>=30,low,P,H\n<30,low,Q,VL\n,,P,M"],
    ["kind,speed,risk\nlow,<=20,VL\nlow,,H\n,,M"],
    ["kind,speed,Ann\nlow,20,VL\nlow,,H\n,,M", { raters: ["Ann"] }],
  ])("are read from %j", async (text, options = {}) => {
    expect(await rated(text, options)).toEqual(["very low", "high", "medium", "medium"]);
  });

  it("are refused by row", async () => {
    await expect(rated("kind,cost\nlow,hihg", { name: "r.csv" })).rejects.toThrow('row 2 of r.csv: "hihg"');
    await expect(readRules("kind,cost\na,b,low")).rejects.toThrow("write a bar");
    await expect(readRules("kind,cost\na,")).rejects.toThrow("No rule has a cost");
  });

  it("come from a sheet of values, once that is filled in", async () => {
    const { survey } = await readSurvey(ROADS, { costColumn: "none" });
    const sheet = [...(await writeRuleSheet(survey, ["kind"])).chunks].join("");
    expect(sheet).toBe("kind,count,total_length,cost\nlow,2,12,\n'=x|y,1,1,\n,1,2,\n");
    const costs = ["high", "low", "medium"];
    expect(await rated(sheet.replaceAll(",\n", () => `,${costs.shift()}\n`))).toEqual([
      "high",
      "high",
      "low",
      "medium",
    ]);
  });
});
