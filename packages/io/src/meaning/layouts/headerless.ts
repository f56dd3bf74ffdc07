import { quoteAll } from "@ivpf/text";
import { toNumber } from "../../common/to-number.js";
import type { Columns } from "../columns/columns.js";
import { namesCosts } from "../columns/cost-columns.js";
import { type CostColumns, type CostReader, isInterval } from "../columns/costs.js";
import { Refusal } from "../../common/findings.js";
import { isArc, isSurelyArc } from "../../formats/text/arc-cell.js";
import type { ArcList } from "./arc-list.js";
import { regroup } from "../../formats/text/brackets.js";
import { isNoArc } from "./matrix.js";
import type { Shape } from "./mend.js";
import { isComment, type Row, type Table, widthOf } from "../../formats/table.js";

const FRACTION = /(^|[\s[(])0?\.\d/;
const CAPTION = /^(table|tab\.|fig\.|figure)(\s|\d|$)/i;

export interface ShapedRow {
  readonly row: Row;
  readonly shape: Shape;
}

/** The first row of a table that is plainly an arc with a cost. */
export function firstPlainRow({ head, separator }: Table, costs: CostReader): ShapedRow | undefined {
  for (const row of head.filter(({ cells }) => !isComment(cells))) {
    const cells = cellsOf(row, separator);
    // Between spaces, "a, b, low" has the wrong separator, and its names would end in commas.
    if (separator === " " && cells.some((cell) => /[,;|]$|^\|/.test(cell))) continue;
    const shape = shapeOf(cells, costs);
    if (shape) return { row, shape };
  }
  return undefined;
}

/** The first row of a table in which every row is plainly an arc and no more. */
export function firstBareRow({ head, separator }: Table): ShapedRow | undefined {
  const rows = head.filter(({ cells }) => !isComment(cells));
  const [ends, ...others] = rows.map((row) => bareEnds(cellsOf(row, separator)));
  if (!ends || others.some((other) => other?.length !== ends.length)) return undefined;
  return { row: rows[0], shape: { columns: { ends }, width: ends.length, blocks: 1 } };
}

/** Lays out a table by position. What stands above its first plain row must not be a header or an arc. */
export function headerlessList(
  { head, separator }: Table,
  { row: first, shape }: ShapedRow,
  costs: CostReader,
): ArcList {
  // An arc and a cost cannot be mistaken for each other, whatever a header may call them.
  const selfEvident = shape.columns.cost === 1 && isSurelyArc(cellsOf(first, separator)[0]);
  let start = head.indexOf(first);
  for (let at = start - 1; at >= 0; at--) {
    const cells = cellsOf(head[at], separator).filter(Boolean);
    const hasCost =
      cells.some((cell) => cell.length > 2 && costs.resembles(cell)) ||
      /\b0[.,]\d+\W{1,4}0[.,]\d/.test(cells.join(" "));
    if (isComment(head[at].cells) || (!hasCost && CAPTION.test(cells[0]))) continue;
    // A faulty first arc must be reported, not skipped as a title.
    const hasArc = isSurelyArc(cells[0]) || /^\d+$/.test(cells[0]) || (cells.length === 2 && isArc(cells[0]));
    if (hasCost || hasArc) start = at;
    else if (cells.length > 1 && !selfEvident) throw unknownHeader(cells, head[at].number);
  }
  return { ...shape, start };
}

export function unknownHeader(cells: readonly string[], row: number): Refusal {
  const found = quoteAll(cells.filter(Boolean));
  if (namesCosts(cells)) {
    return new Refusal(
      "missing-column",
      `Both "from" and "to", or "arc", must be among the headings ${found}.`,
      row,
    );
  }
  const why = `${found} is neither a known header nor plainly an arc with a cost. Name the columns from,to,cost or from,to,mu_lower,mu_upper,nu_lower,nu_upper. A matrix needs the same names along its top and down its side.`;
  return new Refusal("unknown-header", why, row);
}

function cellsOf(row: Row, separator: string | undefined): string[] {
  const cells = regroup(row.cells, separator);
  return cells.slice(0, widthOf(cells));
}

function shapeOf(cells: readonly string[], costs: CostReader): Shape | undefined {
  const isName = (cell: string): boolean => !isNoArc(cell) && !(cell.length > 2 && costs.resembles(cell));
  // In "(1,2), Ann, low" the first two cells are an arc and a rater.
  const areNames = (from: string, to: string): boolean =>
    isName(from) && isName(to) && (!isSurelyArc(from) || isSurelyArc(to));
  const sideBySide =
    cells.length >= 4 && cells.every((it, at) => (at % 2 ? costs.resembles(it) : isSurelyArc(it)));
  if (sideBySide) return { columns: { ends: [0], cost: 1 }, width: 2, blocks: Math.ceil(cells.length / 2) };
  for (const ends of [[0], [0, 1]] as const) {
    // A fraction in a name is a piece of a cost, cut off by the wrong separator.
    if (ends.some((end) => FRACTION.test(cells[end] ?? ""))) continue;
    const named = ends.length === 1 ? isArc(cells[0]) : cells.length > 2 && areNames(cells[0], cells[1]);
    const cost = named && costShape(cells, ends.length, costs);
    if (cost) return { columns: { ends, ...cost }, width: cells.length, blocks: 1 };
  }
  return undefined;
}

/** The cost that the cells from `at` to the end plainly are, if they are one. */
export function costShape(cells: readonly string[], at: number, costs: CostReader): CostColumns | undefined {
  const rest = cells.slice(at);
  const fractions = rest.every((cell) => toNumber(cell) <= 1);
  if (rest.length === 1 && costs.resembles(rest[0])) return { cost: at };
  if (rest.length === 4 && fractions) return { mu: [at, at + 1], nu: [at + 2, at + 3] };
  // Two whole numbers may well be one that a decimal comma cut in two.
  const point = fractions && rest.some((cell) => /[.,]/.test(cell));
  return rest.length === 2 && (point || rest.every(isInterval)) ? { mu: [at], nu: [at + 1] } : undefined;
}

/** Without costs, only numbered nodes tell an arc from a header. */
function bareEnds(cells: readonly string[]): Columns["ends"] | undefined {
  if (cells.length === 1 && isSurelyArc(cells[0]) && !FRACTION.test(cells[0])) return [0];
  return cells.length === 2 && cells.every((cell) => /^\d+$/.test(cell)) ? [0, 1] : undefined;
}
