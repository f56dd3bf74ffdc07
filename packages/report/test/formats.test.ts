import { scoreAccuracy } from "@ivpf/ranking";
import { formatScores } from "../src/index.js";
import { alternatives, compareRankings, dijkstra, matrix, rankRoute, shortestPath } from "@ivpf/dijkstra";
import { paperNetwork } from "@ivpf/graph";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import {
  alternativesReport,
  comparisonReport,
  costReport,
  matrixReport,
  printable,
  render,
  ReportError,
  routeReport,
  traceReport,
  type Format,
} from "../src/index.js";
import { chainOf, upTo } from "./networks.js";

const FORMATS = ["text", "markdown", "latex", "csv"] as const;
const paper = paperNetwork();

/** Every kind of report, on a route through the given nodes. */
function reportsOn(names: string[]) {
  const network = chainOf(names);
  const [from, to] = [names[0], names.at(-1)!];
  const best = shortestPath(network, from, to)!;
  return [
    routeReport(network, best),
    alternativesReport(network, alternatives(network, from, to)),
    matrixReport(network, matrix(network)),
    comparisonReport(network, compareRankings(network, from, to)),
    traceReport(network, dijkstra(network, from), { to }),
    costReport(network, { route: rankRoute(network, names), best, verdict: "same" }),
  ];
}

const routeThrough = (name: string, format: Format) => render(reportsOn([name, "z"])[0], { format });
const records = (csv: string) => Papa.parse<Record<string, string>>(csv.trim(), { header: true }).data;

describe("every format", () => {
  it.each(FORMATS)("spells out control characters in %s", (format) => {
    for (const report of reportsOn(["a\x1b[2J", "b\r\nc", "\x9b\x07\x7f", "d\u202e"])) {
      const text = render(report, { format });
      expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(text).toContain("u001b");
    }
  });

  it.each(FORMATS)("renders a report the same way twice as %s", (format) => {
    for (const report of reportsOn(["a", "b", "c"]))
      expect(render(report, { format })).toBe(render(report, { format }));
  });

  it.each(FORMATS)("rounds to the precision in %s", (format) => {
    const text = render(routeReport(paper, shortestPath(paper, "1", "6")!), { format, precision: 2 });
    expect(text).toMatch(/0\.97\b/);
    expect(text).toMatch(/0\.71, ?0\.82\b/);
  });

  it("is refused by name when unknown", () => {
    expect(() => routeThrough("a", "pdf" as Format)).toThrow(ReportError);
  });
});

describe("text", () => {
  it("lines columns up when names are wide, or have combining marks", () => {
    const lines = render(reportsOn(["東京", "e\u0301tang", "🚚", "z"])[2]).split("\n");
    expect(lines[0]).toMatch(/^From {3}To /);
    expect(lines[2]).toMatch(/^東京 {3}e\u0301tang /);
    expect(lines[5]).toMatch(/^e\u0301tang {2}東京 /);
    expect(lines[8]).toMatch(/^🚚 {5}東京 /);
  });

  it("changes nothing but colour when coloured", () => {
    for (const report of reportsOn(["a", "b", "c"])) {
      const coloured = render(report, { color: true });
      expect(coloured).toContain("\x1b[");
      expect(coloured.replace(/\p{Cc}\[\d+m/gu, "")).toBe(render(report));
    }
  });

  it("wraps a long route to the width without losing or splitting a name", () => {
    const names = upTo(40).map((i) => `New Town ${i}`);
    const text = render(reportsOn(names)[0], { width: 70 });
    expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(70);
    expect(text.match(/New Town \d+/g)).toEqual(names);
  });
});

describe("Markdown", () => {
  it.each([
    ["www.example.org", "`www.example.org`"],
    ["see HTTP://example.org/a_b *now*", "see `HTTP://example.org/a_b` \\*now\\*"],
    ["<a@b.c>|x", "&lt;`a@b.c`&gt;\\|x"],
    ["Stop @ Mill", "Stop @ Mill"],
  ])("puts what would become a link in %s in a code span", (name, written) => {
    expect(routeThrough(name, "markdown")).toContain(`${written} → z`);
  });

  it("keeps markup, HTML and table bars as text", () => {
    expect(routeThrough("a_b*|<i>&[x](y)`$\\", "markdown")).toContain(
      "a\\_b\\*\\|&lt;i&gt;&amp;\\[x\\](y)\\`\\$\\\\ → z",
    );
  });
});

describe("LaTeX", () => {
  it("sets μ above ν where a cost would make its table too wide", () => {
    const latex = (arcs: number) => {
      const network = chainOf(upTo(arcs));
      const list = alternatives(network, "0", `${arcs}`, { count: 1, ranking: "score-accuracy" });
      return render(alternativesReport(network, list), { format: "latex" });
    };
    expect(latex(80)).toContain("],$\\\\ $");
    expect(latex(3)).not.toContain("],$\\\\ $");
  });

  it.each([
    ["a_b & 5% #1 $", "a\\_b \\& 5\\% \\#1 \\$"],
    ["\\input{x}", "\\textbackslash{}input\\{x\\}"],
    ["<a|b>", "\\textless{}a\\textbar{}b\\textgreater{}"],
    ["[1]--*", "{[}1{]}{-}-{*}"],
    ["Łódź", "Łódź"],
    ["東", "\\ivpfchar{6771}{東}"],
  ])("writes %s as text", (name, expected) => {
    expect(routeThrough(name, "latex")).toContain(`] ${expected}~$\\to$ z`);
  });

  it("defines its macro before the first use, and only if it is needed", () => {
    for (const report of reportsOn(["a", "東"])) {
      expect(/\\\w+\{\\ivpfchar|\\ivpfchar/.exec(render(report, { format: "latex" }))![0]).toContain(
        "providecommand",
      );
    }
    expect(routeThrough("a", "latex")).not.toContain("ivpfchar");
  });

  it("needs that macro for nothing in its own wording", () => {
    for (const report of reportsOn(upTo(15)))
      expect(render(report, { format: "latex" })).not.toMatch(/\\ivpfchar\{\w/);
  });
});

describe("CSV", () => {
  it("holds a route's numbers in full", () => {
    const route = shortestPath(paper, "1", "6")!;
    const [record] = records(render(routeReport(paper, route), { format: "csv" }));
    expect(record).toMatchObject({
      from: "1",
      to: "6",
      optimal: "true",
      path: "1 -> 2 -> 5 -> 6",
      arcs: "0 4 8",
    });
    expect(Number(record.score)).toBe(route.score);
  });

  it("has as many fields in each row as in its header", () => {
    for (const report of reportsOn(["a,b", 'c"d', "e"])) {
      const { data } = Papa.parse<string[]>(render(report, { format: "csv" }).trim());
      expect(new Set(data.map((row) => row.length)).size).toBe(1);
    }
  });

  it("orders by its sort key the routes whose scores have all rounded to 1", () => {
    const network = chainOf(upTo(400));
    const last = records(
      render(matrixReport(network, matrix(network, { from: "0" })), { format: "csv" }),
    ).slice(-2);
    expect(last.map(({ score }) => score)).toEqual(["1", "1"]);
    expect(Number(last[0].sort_key)).toBeLessThan(Number(last[1].sort_key));
  });

  it.each(["=1+1", "+A1", "-A1", "@SUM(A1)", " =1"])("stops a spreadsheet from running %s", (name) => {
    expect(records(routeThrough(name, "csv"))[0]).toMatchObject({ from: `'${name}`, path: `'${name} -> z` });
  });

  it("gives any other name back as it was", () => {
    const names = fc.string({ minLength: 1 }).filter((name) => name !== "z" && !/^\s*[-+=@]/.test(name));
    fc.assert(fc.property(names, (name) => records(routeThrough(name, "csv"))[0].from === name));
    expect(records(routeThrough("-1", "csv"))[0].from).toBe("-1");
  });
});

describe("printable", () => {
  it("leaves any script alone, joiners included", () => {
    expect(printable("Zürich 東京 می\u200cخواهم 👩\u200d🚒")).toBe("Zürich 東京 می\u200cخواهم 👩\u200d🚒");
  });

  it("writes escapes that JSON reads back", () => {
    const texts = fc.string({
      unit: fc.integer({ min: 0, max: 0x2070 }).map((code) => String.fromCharCode(code)),
    });
    fc.assert(fc.property(texts, (text) => JSON.parse(printable(JSON.stringify(text))) === text));
  });
});

it("tells scores apart although they have rounded to 1", () => {
  const routes = [40, 40.0001].map((x) => ({ score: 1, additive: [x, x, x, x] }));
  // Each of the four terms is e^−x, and the score falls short of 1 by half their sum.
  expect(formatScores(routes, scoreAccuracy)).toEqual(["1−8.497e-18", "1−8.496e-18"]);
});
