import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { root } from "../../../test/support/workspace.js";
import { file, folder, ivpf, json } from "./run.js";

const TOWN = [
  join(root, "examples/town.geojson"),
  "--rules",
  join(root, "examples/town-rules.csv"),
  "--per",
  "length=1000",
];
const TRIP = [...TOWN, "--from", "Station", "--to", "School"];

describe("a route through a town", () => {
  it("opens in a GIS, as stretches that join up and add up", () => {
    const { features } = JSON.parse(ivpf("route", ...TRIP, "--format", "geojson").stdout);
    const lines = features.map(({ geometry }) => geometry.coordinates);
    expect(lines.slice(1).map((line) => line[0])).toEqual(lines.slice(0, -1).map((line) => line.at(-1)));
    expect(lines[0][0][1]).toBeCloseTo(50, 2);
    expect(features.reduce((sum, { properties }) => sum + properties.length, 0)).toBeCloseTo(
      json("route", ...TRIP).length,
      6,
    );
    expect(features[0].properties).toMatchObject({ name: "Sidings Road", word: "low" });
  });

  it("is drawn as a map with north up and a key", () => {
    ivpf("route", ...TRIP, "--svg", "town.svg");
    const svg = readFileSync(join(folder, "town.svg"), "utf8");
    const height = (name) => Number(new RegExp(`y="([\\d.]+)"[^>]*>${name}<`).exec(svg)[1]);
    expect(height("School")).toBeLessThan(height("Station"));
    for (const word of ["very low", "very high", "closed", "route"]) expect(svg).toContain(`>${word}<`);
  });

  it("says what it rests on, and the change that it names does change it", () => {
    const { summary, route, rules } = json("sensitivity", ...TRIP);
    const [{ rule, up, down }] = rules;
    const rows = readFileSync(TOWN[2], "utf8").split("\n");
    const [kind] = rows[rule + 1].split(",");
    expect(summary).toContain(`unless ${kind} `);
    const edited = file("edited.csv", rows.with(rule + 1, `${kind},${up ?? down}`).join("\n"));
    expect(json("route", ...TRIP, "--rules", edited).path).not.toEqual(route.path);
    for (const format of ["text", "markdown", "latex", "csv"])
      expect(ivpf("sensitivity", ...TRIP, "--format", format).stdout).toContain("Weir Bridge");
  });

  it("may start at a place, and says how far off that is", () => {
    const { stdout, stderr } = ivpf("route", ...TOWN, "--from", "10.004,50", "--to", "School", "--json");
    expect(JSON.parse(stdout).path[0]).toBe("10.004,50");
    expect(stderr).toMatch(/joins the nearest open arc, \d+ m away/);
    expect(ivpf("route", ...TOWN, "--from", "50,10.004", "--to", "School")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("swapped"),
    });
  });
});

it.each([
  ["from,to,cost\na,b,low\nc,b,low", [], /one-way arc.*c → b/],
  ["from,to,cost\na,b,low\nb,c,closed", [], /closed.*b → c \(row 3\)/],
  ["from,to,cost\na,b,low\nb,c,low", ["--avoid", "b"], /avoided.*node "b"/],
  [
    "from,to,cost\na,b,low\nc,d,low",
    ["--nodes", file("n.csv", "node,x,y\na,0,0\nb,100,0\nc,40,30\nd,40,90")],
    /separate pieces.*40,0 and 40,30.*30 units/,
  ],
])("no route in %j is explained", (text, flags, why) => {
  expect(ivpf("route", file("gap.csv", text), "--from", "a", "--to", "c", ...flags)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(why),
  });
});

it("a saved panel is weighed and reported as its table is", () => {
  const table = file("panel.csv", "from,to,P,Q\na,b,low,high\na,b,high,low\nb,c,low,low");
  expect(ivpf("route", table).stderr).toContain("--raters P,Q or --cost-column P");
  ivpf("convert", table, "saved.json", "--raters", "P,Q");
  const { stdout } = ivpf("route", "saved.json", "--weights", "Q=9");
  expect(stdout).toBe(ivpf("route", table, "--raters", "P,Q", "--weights", "Q=9").stdout);
  expect(stdout).toMatch(/a → b via row 3 +low, high/);
});

it("a name that is another node's id is told of where it is asked for", () => {
  const { stderr } = ivpf(
    "route",
    file("ids.csv", "from,to,from_label,cost\n1,2,2,low\n2,3,,low"),
    "--from",
    "2",
  );
  expect(stderr).toContain('"2" is the id of one node and the name of another, "1"');
});

it("offers the nodes that have names, and not coordinates, when no end is given", () => {
  const { stderr } = ivpf("route", join(root, "examples/town.geojson"), "--default-cost", "low");
  expect(stderr).toMatch(/Its nodes are "[A-Z]/);
});

describe("a slip in the rules", () => {
  const withRules = (text) =>
    ivpf("route", TOWN[0], "--rules", file("slip.csv", text), "--from", "Station", "--to", "School").stderr;

  it("is met with --raters where a rater's column was taken for a test", () => {
    expect(withRules("highway,Anna,Ben\nsteps,low,high\n,high,high\n")).toMatch(/"Anna".*--raters/s);
  });

  it("is met with the way to write a range", () => {
    expect(withRules("length,cost\n100-300,low\n,high\n")).toContain("such as <=300");
  });
});
