import { namesEnds, weakEnds } from "../columns/columns.js";
import { namesCosts } from "../columns/cost-columns.js";
import type { Header } from "../columns/header.js";
import type { CostReader } from "../columns/costs.js";
import { isBound, keyOf, panellistIn } from "../columns/headings.js";
import { regroup } from "../../formats/text/brackets.js";
import { type Row, type Table, widthOf } from "../../formats/table.js";

export interface TableHeader extends Header {
  /** The header's last row. */
  readonly row: Row;
  readonly place: number;
  /** The position, in the table's head, of the row below it. */
  readonly start: number;
  /** How many times the headings are repeated side by side. */
  readonly blocks: number;
}

/** The first header that names both an arc's ends and its cost. */
export function fullHeader(table: Table): TableHeader | undefined {
  return findHeader(table, (headings) => {
    if (namesEnds(headings)) return namesCosts(headings);
    const ends = weakEnds(headings);
    return ends !== undefined && namesCosts(headings.filter((_, column) => !ends.includes(column)));
  });
}

/** The first header that names an arc's ends. `source,target,low` is none: it is an arc. */
export function endsHeader(table: Table, costs: CostReader): TableHeader | undefined {
  return findHeader(
    table,
    (cells) =>
      (namesEnds(cells) || weakEnds(cells) !== undefined) &&
      !cells.some((cell) => cell.length > 2 && costs.resembles(cell)),
  );
}

/** The first row, or pair of rows, whose headings pass a test. What is above it is a title. */
export function findHeader(
  table: Table,
  test: (headings: readonly string[]) => boolean,
): TableHeader | undefined {
  const { head, separator } = table;
  const cellsAt = (at: number): string[] => regroup(head[at]?.cells ?? [], separator);
  for (let at = 0; at < head.length; at++) {
    const stacked = stack(cellsAt(at), cellsAt(at + 1));
    const last = stacked && test(stacked) ? at + 1 : at;
    const headings = stacked && last > at ? stacked : cellsAt(at);
    if (!test(headings)) continue;
    // Between spaces, any title is a row of cells. A header has as many as the row below it.
    if (separator === " " && cellsAt(last + 1).length !== headings.length) continue;
    const width = blockWidth(headings);
    return {
      headings: headings.slice(0, width),
      blocks: Math.ceil(widthOf(headings) / width),
      row: head[last],
      place: head[last].number,
      start: last + 1,
      sample: head.slice(last + 1).map(({ cells }) => regroup(cells, separator)),
    };
  }
  return undefined;
}

/** Joins a header of two rows, in which a "μ" spans a "lower" and an "upper", or an "Expert 1" a μ and a ν. */
function stack(above: readonly string[], below: readonly string[]): string[] | undefined {
  const isPart = above.some(panellistIn) ? (heading: string): boolean => namesCosts([heading]) : isBound;
  if (below.filter(isPart).length < 4 || (isPart === isBound && !namesCosts(above))) return undefined;
  let spanning = "";
  return Array.from({ length: Math.max(above.length, below.length) }, (_, column) => {
    const [upper = "", lower = ""] = [above[column], below[column]];
    spanning = upper || spanning;
    return isPart(lower) ? `${spanning} ${lower}` : lower || upper;
  });
}

/** The length after which the headings start over: 2 for `arc,cost,arc,cost`. */
function blockWidth(headings: readonly string[]): number {
  const keys = headings.slice(0, widthOf(headings)).map(keyOf);
  const first = keys.findIndex(Boolean);
  const width = keys.indexOf(keys[first], first + 1) - first;
  const repeats = width > 1 && keys.every((key, column) => key === keys[column % width]);
  const complete = repeats && keys.slice(keys.length % width || width, width).every((key) => key === "");
  return complete ? width : headings.length;
}
