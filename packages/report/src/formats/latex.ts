import { displayWidth } from "../display-width.js";
import { spansOf, type Block, type Line, type Precision, type Span, type Table } from "../report.js";
import { formatScore } from "../scores.js";
import { columnWidths, fitted, heldRows } from "./fit.js";
import { CHARACTER_MACRO, escapeLatex } from "./latex-escape.js";
import { formatCost } from "./spans.js";

export const LATEX_HEADER = "% In the preamble: \\usepackage[T1]{fontenc} \\usepackage{booktabs,longtable}\n";

/** A longer table may break across pages. A shorter one is a tabular, which also suits two-column pages. */
const LINES_ON_A_PAGE = 30;
/** About how many characters of a table fit across the text of an article, in \footnotesize and in \small. */
const CHARACTERS_ON_A_LINE = 84;
const CHARACTERS_IN_SMALL = 78;
const NARROWEST_COLUMN = 14;

/** Renders blocks in turn, defining the macro for unusual characters before the first that may need it. */
export function latexBlocks(precision?: Precision): (block: Block) => Iterable<string> {
  let defined = false;
  return function* (block) {
    const streamed = "rows" in block && !heldRows(block);
    const chunks = streamed ? markup(block, precision) : [[...markup(block, precision)].join("")];
    for (const chunk of chunks) {
      if (!defined && (streamed || chunk.includes("\\ivpfchar"))) {
        defined = true;
        yield CHARACTER_MACRO;
      }
      yield chunk;
    }
  };
}

function* markup(block: Block, precision?: Precision): Iterable<string> {
  if ("heading" in block) {
    yield `\\subsubsection*{${inline(block.heading, precision)}}\n`;
  } else if ("paragraph" in block) {
    yield `{\\raggedright\\noindent ${inline(block.paragraph, precision)}\\par}\n`;
  } else if ("facts" in block) {
    yield "\\begin{description}\\raggedright\\setlength{\\itemsep}{0pt}\n";
    for (const [label, value] of block.facts)
      yield `\\item[${escapeLatex(label)}] ${inline(value, precision)}\n`;
    yield "\\end{description}\n";
  } else {
    yield* tableMarkup(fitted(block, CHARACTERS_ON_A_LINE, precision), precision);
  }
}

/** Where the last column goes if it wraps: as it is, in a share of the line, or under each row. */
type Placing = "as is" | number | "under";

function* tableMarkup(table: Table, precision?: Precision): Iterable<string> {
  const { placing, linesInRow } = plan(table, precision);
  const columns = placing === "under" ? table.columns.slice(0, -1) : table.columns;
  const specification: string[] = columns.map(({ align }) => (align === "right" ? "r" : "l"));
  if (typeof placing === "number") specification[columns.length - 1] = `p{${placing}\\linewidth}`;

  const widths = columnWidths(table, precision, typesetWidth).slice(0, columns.length);
  // No space follows the last column, and one with a share of the line takes only what is left.
  const used = widths.slice(0, typeof placing === "number" ? -1 : undefined).reduce((a, b) => a + b) - 2;
  const cellMarkup = (cell: Line, column: number): string => {
    if (typeof cell !== "object" || !("cost" in cell)) return inline(cell, precision);
    const room = CHARACTERS_ON_A_LINE - used + widths[column];
    const fits = typesetWidth(formatCost(cell, precision)) <= room;
    return fits ? inline(cell, precision) : onTwoLines(formatCost(cell, precision, "latex"));
  };

  const row = (cells: readonly Line[]): string => {
    const set = cells.map(cellMarkup);
    if (placing === "as is" || cells.length < table.columns.length) return `${set.join(" & ")} \\\\\n`;
    // \raggedright takes over \\, so these rows end by the longer name.
    const last = `\\raggedright ${set.pop()}`;
    if (placing !== "under") return `${set.join(" & ")} & ${last} \\tabularnewline\n`;
    const across = `\\multicolumn{${columns.length}}{@{\\hspace{0.05\\linewidth}}p{0.9\\linewidth}@{}}{${last}}`;
    return `${set.join(" & ")} \\\\\n${across} \\tabularnewline\\addlinespace\n`;
  };
  const head = `{@{}${specification.join("")}@{}}\n\\toprule\n${row(columns.map(({ title }) => title))}\\midrule\n`;
  const short = (heldRows(table)?.length ?? Infinity) * linesInRow <= LINES_ON_A_PAGE;
  const type = `\\${placing === "as is" && used <= CHARACTERS_IN_SMALL ? "small" : "footnotesize"}\\setlength{\\tabcolsep}{4pt}`;

  yield short
    ? `\\begin{center}${type}\n\\begin{tabular}${head}`
    : `{${type}\n\\begin{longtable}${head}\\endhead\n`;
  for (const cells of table.rows) yield row(cells);
  yield `\\bottomrule\n${short ? "\\end{tabular}\n\\end{center}" : "\\end{longtable}}"}\n`;
}

function plan(table: Table, precision?: Precision): { placing: Placing; linesInRow: number } {
  if (!table.columns.at(-1)?.wraps) return { placing: "as is", linesInRow: 1 };
  const widths = columnWidths(table, precision, typesetWidth);
  const needed = 1.15 * (widths.pop() ?? 0); // an arrow is wider than a letter
  const room = CHARACTERS_ON_A_LINE - widths.reduce((a, b) => a + b);
  if (heldRows(table) && needed <= room) return { placing: "as is", linesInRow: 1 };
  if (room < NARROWEST_COLUMN || needed > 4 * room) {
    return { placing: "under", linesInRow: 1 + Math.ceil(needed / CHARACTERS_ON_A_LINE) };
  }
  return { placing: Number((room / CHARACTERS_ON_A_LINE).toFixed(2)), linesInRow: Math.ceil(needed / room) };
}

/** In characters. An exponent is set as a power of ten, which is wider than its plain form. */
function typesetWidth(text: string): number {
  return displayWidth(text) + 4 * (text.match(/\de[-+]?\d/g)?.length ?? 0);
}

/** A cost in math mode, with μ above ν. */
function onTwoLines(cost: string): string {
  const lines = cost.replace("], [", "],$\\\\ $\\phantom{\\langle}[");
  return `\\begin{tabular}[t]{@{}l@{}}$${lines}$\\end{tabular}`;
}

function inline(line: Line, precision?: Precision): string {
  return spansOf(line)
    .map((span) => spanMarkup(span, precision))
    .join("");
}

function spanMarkup(span: Span, precision?: Precision): string {
  if (typeof span === "string") return escapeLatex(span);
  if ("tone" in span)
    return span.tone === "faint" ? escapeLatex(span.text) : `\\textbf{${escapeLatex(span.text)}}`;
  // TeX reads a line at a time into a fixed buffer, so a long route takes several.
  if ("stops" in span) {
    return span.stops
      .map((stop, i) => (i === 0 ? "" : `~$\\to$${i % 12 ? " " : "\n"}`) + escapeLatex(stop))
      .join("");
  }
  if ("cost" in span) return `$${formatCost(span, precision, "latex")}$`;
  if ("score" in span) return `$${formatScore(span, precision, "latex")}$`;
  // A formula that only LaTeX prints gets a line of its own.
  return span.plain === "" ? `\n\\[${span.latex}\\]` : `$${span.latex}$`;
}
