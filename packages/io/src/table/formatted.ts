import { count, quote } from "@ivpf/text";
import { type Findings } from "../findings.js";
import type { Table } from "./table.js";

const MOST_NAMED = 5;

/** Warns of nodes whose names a workbook shows otherwise than they are read, as 1.10 for 1.1. */
export function noteFormattedNames(
  { formatted = [] }: Table,
  findings: Findings,
  holdsName: (row: number, column: number) => boolean,
): void {
  const cells = formatted.filter(({ row, column }) => holdsName(row, column));
  if (cells.length === 0) return;
  const named = cells
    .slice(0, MOST_NAMED)
    .map(({ row, column, text }) => `${letters(column)}${row} as ${quote(text)}`);
  const more = cells.length > MOST_NAMED ? ` and ${count(cells.length - MOST_NAMED, "more cell")}` : "";
  findings.note(
    "formatted-names",
    `Some nodes are numbers, dates or times, and were read without the format that the sheet shows them in: ${named.join(", ")}${more}. Cells that are read alike are one node. To keep the names as shown, enter them as text.`,
  );
}

function letters(column: number): string {
  return (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
