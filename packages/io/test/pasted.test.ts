import { describe, expect, it } from "vitest";
import {
  arcsIn,
  expectRefusal,
  type Flat,
  HEADINGS,
  HIGH,
  LOW,
  MEDIUM,
  notation,
  PAPER,
  paper,
  VERY_HIGH,
} from "./support.js";

const pair = ([from, to]: Flat): string => `(${from},${to})`;
const plainLine = (arc: Flat): string => `${pair(arc)} ${notation(arc)}`;
const tex = ([, , a, b, c, d]: Flat): string =>
  String.raw`\left\langle {\left[ {${a},${b}} \right],\,\left[ {${c},${d}} \right]} \right\rangle`;
const inThrees = (between: string): string =>
  [0, 3, 6]
    .map((at) =>
      PAPER.slice(at, at + 3)
        .map((arc) => pair(arc) + between + notation(arc))
        .join(between),
    )
    .join("\n");

describe("the paper's network is read when pasted", () => {
  it.each([
    ["as lines", paper(null, plainLine)],
    ["with spaces inside the brackets", paper(null, (arc) => plainLine(arc).replaceAll(",", ", "))],
    ["with commas between bare bounds", paper(null, ([from, to, ...bounds]) => `${from}-${to} ${bounds}`)],
    [
      "as LaTeX on one line",
      paper("arc & cost", (arc) => `${pair(arc)} & ${notation(arc)}`).replaceAll("\n", " \\\\ "),
    ],
    ["with spaced dashes", paper(null, (arc) => `${arc[0]} – ${arc[1]} ${notation(arc)}`)],
    ["with names in quotes", paper("to from cost", (arc) => `"${arc[1]}" "${arc[0]}" ${notation(arc)}`)],
    ["with no space at all", paper(null, (arc) => pair(arc) + notation(arc))],
    ["with colons and commas", paper(null, (arc) => `${pair(arc)}: ${notation(arc)},`)],
    [
      "with arrows",
      paper(null, (arc) => `${arc[0]} -> ${arc[1]}: ${notation(arc).replace(/⟨(.*)⟩/, "<$1>")}`),
    ],
    [
      "below a caption and headings",
      paper("Table 1 Arc costs, for the example\nArcs Interval-valued fuzzy weights", plainLine),
    ],
    [
      "with two intervals side by side",
      paper("Arc Membership Non-membership", ([f, t, a, b, c, d]) => `${f}-${t} [${a}, ${b}] [${c}, ${d}]`),
    ],
    ["as aligned columns", paper(`${HEADINGS.join("  ")}\n----------------`, (arc) => arc.join("    "))],
    ["with several arcs a line", inThrees(" ")],
    ["with several arcs a row, under a header", `${"Arc\tCost\t".repeat(3)}\n${inThrees("\t")}`],
    ["with LaTeX formulas", paper(null, (arc) => `${pair(arc)} \\( ${tex(arc)} \\)`)],
    [
      "as Markdown",
      `# Costs\n\nSome prose.\n\n${paper("| Arc | **Cost** |\n|:--|--:|", (arc) => `| ${pair(arc)} | \`${notation(arc)}\` |`)}\nMore prose.`,
    ],
    [
      "as Markdown without outer bars",
      paper(`${HEADINGS.join(" | ").replaceAll("_", "\\_")}\n${"--- | ".repeat(5)}---`, (arc) =>
        arc.join(" | "),
      ),
    ],
    [
      "as Markdown with unknown headings",
      paper("| Kante | Gewicht |\n|---|---|", (arc) => `| ${pair(arc)} | $${tex(arc)}$ |`),
    ],
    [
      "as a LaTeX table",
      String.raw`\begin{table}[h] \caption{Costs \& arcs}
\begin{tabular}{@{}lp{5cm}@{}} \toprule % rules & such
${paper(String.raw`\textbf{Arc} & \textbf{Cost} \\ \midrule`, (arc) => `$${pair(arc)}$ &\n  $${tex(arc)}$ \\\\[2pt]`)}\bottomrule
\end{tabular}
\end{table}`,
    ],
    ["as LaTeX rows alone", paper(null, (arc) => `$${arc[0]} \\to ${arc[1]}$ & $${tex(arc)}$ \\\\ \\hline`)],
    [
      "as LaTeX with headings that span columns",
      paper(
        String.raw`\begin{tabular}{cccccc} From & To & \multicolumn{2}{c}{$\mu$} & \multicolumn{2}{c}{$\nu$} \\ & & L & U & L & U \\`,
        (arc) => `${arc.join(" & ")} \\\\`,
      ),
    ],
  ])("%s", async (_, text) => {
    expect(await arcsIn(text)).toEqual(PAPER);
  });
});

describe("pasted lines", () => {
  it("may hold terms of several words", async () => {
    expect(await arcsIn("a b very high\nb c low")).toEqual([
      ["a", "b", ...VERY_HIGH],
      ["b", "c", ...LOW],
    ]);
  });

  it("report a faulty first line, and do not skip it as a title", async () => {
    await expectRefusal("(1,2) lwo\n(2,3) low", "unknown-term", "row 1");
    await expectRefusal("Lyon-Turin lwo\n(2,3) low", "unknown-term", "row 1");
    await expectRefusal("(1,2)\n(2,3) low", "missing-cost", "row 1");
  });

  it("do not guess where names with spaces end", async () => {
    await expectRefusal("Lyon Turin low\nNew York Boston low", "bad-row", "Names with spaces");
  });
});

describe("an adjacency matrix", () => {
  const ARCS = [
    ["A", "B", ...LOW],
    ["A", "C", ...HIGH],
    ["C", "B", ...MEDIUM],
  ];

  it.each([
    ["with blanks, dashes and infinities", ",A,B,C\nA,-,low,high\nB,,∞,inf\nC,—,medium,"],
    ["with zeros on the diagonal", "from\\to;A;B;C\nA;0;low;high\nB;-;0;-\nC;-;medium;0"],
    ["below a title and right of a margin", "Costs\n,,A,B,C\n,A,,low,high\n,B\n,C,,medium"],
    ["with unquoted costs", ",A,B,C\nA,-,⟨[0.25,0.4],[0.7,0.8]⟩,high\nB,-,-,-\nC,-,M,-"],
    ["with spaces and no corner", "  A B C\nA - low high\nB - - -\nC - medium -"],
    [
      "in Markdown",
      "| | A | B | C |\n|-|-|-|-|\n| A | - | low | high |\n| B | - | - | - |\n| C | - | medium | - |",
    ],
    ["in LaTeX", String.raw`& A & B & C \\ A & -- & low & high \\ B & $\infty$ & & \\ C & & medium & \\`],
  ])("is read from row to column %s", async (_, text) => {
    expect(await arcsIn(text)).toEqual(ARCS);
  });

  it("gives the paper's network", async () => {
    const nodes = ["1", "2", "3", "4", "5", "6"];
    const cell = (from: string, to: string): string =>
      PAPER.filter(([f, t]) => f === from && t === to).map(notation)[0] ?? "∞";
    const rows = nodes.map((from) => [from, ...nodes.map((to) => cell(from, to))].join("\t"));
    expect(await arcsIn(`\t${nodes.join("\t")}\n${rows.join("\n")}`)).toEqual(PAPER);
  });

  it("is mapped by name, not by position", async () => {
    expect(await arcsIn(",B,A\nA,low,-\nB,-,-")).toEqual([["A", "B", ...LOW]]);
  });

  it("is read from column to row when its corner says so", async () => {
    expect(await arcsIn("to\\from,A,B\nA,-,-\nB,low,-")).toEqual([["A", "B", ...LOW]]);
  });

  it("numbers its nodes when it has no names", async () => {
    expect(await arcsIn("-,low,high\n-,-,-\n-,medium,-")).toEqual([
      ["1", "2", ...LOW],
      ["1", "3", ...HIGH],
      ["3", "2", ...MEDIUM],
    ]);
  });

  it("gives one two-way link for a symmetric pair of cells", async () => {
    expect(await arcsIn(",A,B\nA,-,low\nB,low,-", { undirected: true })).toHaveLength(2);
  });

  it("is not confused with a list that has no header", async () => {
    expect(await arcsIn("A,B,low\nB,A,high")).toEqual([
      ["A", "B", ...LOW],
      ["B", "A", ...HIGH],
    ]);
  });

  it.each([
    ["a row is missing", ",A,B,C\nA,-,low,high\nB,-,-,low", "bad-matrix", 'no row for "C"'],
    ["a row comes twice", ",A,B\nA,-,low\nB,-,-\nA,-,high", "bad-matrix", "row 4"],
    ["a column comes twice", ",A,A\nA,-,low\nA,-,-", "bad-matrix", "name of its own"],
    ["spaces hide which cell is blank", "A B C\nA - low high\nB low\nC - - -", "bad-matrix", "row 3"],
    ["a cell is a plain number", ",A,B\nA,-,low\nB,7,-", "crisp-cost", "B → A"],
  ])("is refused when %s", (_, text, code, words) => expectRefusal(text, code, words));
});
