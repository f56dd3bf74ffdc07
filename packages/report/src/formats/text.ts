import { printable } from "@ivpf/text";
import { displayWidth } from "../display-width.js";
import { spansOf, type Block, type Emphasis, type Line, type Precision, type Table } from "../report.js";
import { fitted } from "./fit.js";
import { plainSpan } from "./spans.js";

export interface TextOptions {
  readonly precision?: Precision;
  readonly color?: boolean;
  readonly width?: number;
}

/** Text that is never broken, with the columns that it fills once any colour codes are taken out. */
interface Run {
  readonly text: string;
  readonly width: number;
}

const ANSI = { strong: [1, 22], faint: [2, 22], good: [32, 39], warning: [33, 39] };
const PROSE_WIDTH = 96;
const NARROWEST_COLUMN = 28;
/** A streamed table takes its widths from this many rows. */
const SAMPLE = 100;
const GUTTER = "  ";
/** Before a last column that goes under its row for want of room beside it. */
const HANGING = "    ";

export function* textBlock(block: Block, options: TextOptions): Iterable<string> {
  const width = Math.min(options.width ?? PROSE_WIDTH, PROSE_WIDTH);
  if ("heading" in block) {
    yield `${paint(run(block.heading, { ...options, color: false }).text, "strong", options)}\n`;
  } else if ("paragraph" in block) {
    yield `${wrap(block.paragraph, 0, width, options)}\n`;
  } else if ("facts" in block) {
    const indent = Math.max(...block.facts.map(([label]) => label.length)) + GUTTER.length;
    for (const [label, value] of block.facts) {
      yield `${paint(printable(label).padEnd(indent), "faint", options)}${wrap(value, indent, width, options)}\n`;
    }
  } else {
    yield* table(fitted(block, options.width ?? PROSE_WIDTH, options.precision), options);
  }
}

function* table({ columns, rows }: Table, options: TextOptions): Iterable<string> {
  const last = columns.length - 1;
  const widths = columns.map(({ width = 0 }) => width);
  const measure = (row: readonly Line[]): Run[] =>
    row.map((cell, i) => {
      const measured = run(cell, options);
      widths[i] = Math.max(widths[i], measured.width);
      return measured;
    });
  const indent = (): number => widths.slice(0, last).reduce((sum, width) => sum + width + GUTTER.length, 0);
  const room = (): number => (options.width ?? Infinity) - indent();
  const lastCell = ({ text, width }: Run, cell: Line): string => {
    if (!options.width || !columns[last].wraps || width <= room()) return text;
    if (room() >= NARROWEST_COLUMN) return wrap(cell, indent(), options.width, options);
    return `\n${HANGING}${wrap(cell, HANGING.length, options.width, options)}`;
  };
  const line = (runs: readonly Run[], row?: readonly Line[]): string => {
    const cells = runs.map((cell, i) => {
      if (columns[i].align === "right") return " ".repeat(widths[i] - cell.width) + cell.text;
      if (i < last) return cell.text + " ".repeat(widths[i] - cell.width);
      return row ? lastCell(cell, row[i]) : cell.text;
    });
    const end = cells.pop() ?? "";
    const start = cells.join(GUTTER);
    return (end.startsWith("\n") ? start + end : start + GUTTER + end).trimEnd();
  };

  const titles = measure(columns.map(({ title }) => title));
  const rest = rows[Symbol.iterator]();
  const sample: [Run[], readonly Line[]][] = [];
  for (let next; (Array.isArray(rows) || sample.length < SAMPLE) && !(next = rest.next()).done;) {
    sample.push([measure(next.value), next.value]);
  }
  const ruled = Math.max(Math.min(room(), PROSE_WIDTH - indent()), titles[last].width);
  const rule = widths.map((width, i) => "─".repeat(i === last ? Math.min(width, ruled) : width)).join(GUTTER);
  yield `${paint(line(titles), "strong", options)}\n${paint(rule, "faint", options)}\n`;
  for (const [runs, row] of sample) yield `${line(runs, row)}\n`;
  for (let next; !(next = rest.next()).done;) yield `${line(measure(next.value), next.value)}\n`;
}

function run(line: Line, options: TextOptions): Run {
  let text = "";
  let width = 0;
  for (const span of spansOf(line)) {
    const plain = plainSpan(span, options.precision, printable);
    text += typeof span === "object" && "tone" in span ? paint(plain, span.tone, options) : plain;
    width += displayWidth(plain);
  }
  return { text, width };
}

/** Breaks a line that starts `indent` columns in: between words and after arrows, never inside a cost. */
function wrap(line: Line, indent: number, width: number, options: TextOptions): string {
  const room = Math.max(width - indent, NARROWEST_COLUMN);
  const lines = [""];
  let used = 0;
  for (const word of words(line, options)) {
    const trailing = word.text.endsWith(" ") ? 1 : 0;
    if (used > 0 && used + word.width - trailing > room) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += word.text;
    used += word.width;
  }
  return lines.map((text) => text.trimEnd()).join(`\n${" ".repeat(indent)}`);
}

/** The line cut after each space at which it may break. */
function words(line: Line, options: TextOptions): Run[] {
  const pieces = spansOf(line).flatMap((span): Line[] => {
    if (typeof span === "string") return span.split(/(?<= )/);
    if ("stops" in span) {
      return span.stops.map((stop, i, { length }) => (i < length - 1 ? `${stop} → ` : stop));
    }
    if ("text" in span)
      return span.text.split(/( )/).map((text) => (text === " " ? text : { ...span, text }));
    return [span];
  });
  const cut: Run[] = [];
  for (const piece of pieces) {
    const { text, width } = run(piece, options);
    const open = cut.at(-1)?.text.endsWith(" ") === false ? cut.pop() : undefined;
    cut.push({ text: (open?.text ?? "") + text, width: (open?.width ?? 0) + width });
  }
  return cut;
}

function paint(text: string, tone: Emphasis["tone"], { color }: TextOptions): string {
  const [on, off] = ANSI[tone];
  return color && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}
