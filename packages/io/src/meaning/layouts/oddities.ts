import { count, listed, quote } from "@ivpf/text";
import type { Findings } from "../../common/findings.js";
import { type Cell, columnLetters, type Table } from "../../formats/table.js";

const MOST_NAMED = 5;

/** Which cells of a table were read: those from a row on, and among them the ones that hold names. */
export interface Extent {
  readonly firstRow: number;
  readonly reads: (column: number) => boolean;
  readonly holdsName: (row: number, column: number) => boolean;
}

/** Says where a workbook shows something other than what was read, as 1.10 for 1.1, or nothing at all. */
export function noteOddities(
  { oddities }: Table,
  findings: Findings,
  { firstRow, reads, holdsName }: Extent,
): void {
  if (!oddities) return;
  const names = (cells: readonly Cell[]): Cell[] => cells.filter(({ row, column }) => holdsName(row, column));
  for (const { row, column, text } of names(oddities.rounded)) {
    const why = `The node ${text} in column ${columnLetters(column)} is too large a number for a spreadsheet to keep its digits, so different nodes may have become one. Format the column as text, and enter the ids again.`;
    findings.problem("rounded-name", why, row);
  }

  const formatted = names(oddities.formatted);
  if (formatted.length > 0) {
    const named = formatted
      .slice(0, MOST_NAMED)
      .map(({ row, column, text }) => `${columnLetters(column)}${row} as ${quote(text)}`);
    const more =
      formatted.length > MOST_NAMED ? ` and ${count(formatted.length - MOST_NAMED, "more cell")}` : "";
    findings.note(
      "formatted-names",
      `Some nodes are numbers, dates or times, and were read without the format that the sheet shows them in: ${named.join(", ")}${more}. Cells that are read alike are one node. To keep the names as shown, enter them as text.`,
    );
  }

  const hidden = [
    ...oddities.hiddenRows.filter((row) => row >= firstRow).map((row) => `row ${row}`),
    ...oddities.hiddenColumns.filter(reads).map((column) => `column ${columnLetters(column)}`),
  ];
  if (hidden.length > 0) {
    findings.note(
      "hidden-cells",
      `What is hidden or filtered out was read too: ${listed(hidden)}. To leave it out, delete it.`,
    );
  }
}
