import { count, quote } from "@ivpf/text";
import type { Assembly } from "../assembly.js";
import type { Columns } from "../columns.js";
import { toNumber } from "../costs.js";
import { Fault, Refusal } from "../findings.js";
import { nameIn } from "../guard.js";
import type { Link } from "../ratings.js";
import { refuseSpreadsheetError } from "../spreadsheet-error.js";
import { parseArc } from "./arc-cell.js";
import { noteFormattedNames } from "./formatted.js";
import { mender } from "./mend.js";
import { isComment, scanFrom, type Table, widthOf } from "./table.js";

/** A table with a row for each arc, or for each rating of one. */
export interface ArcList {
  readonly columns: Columns;
  /** The number of columns that describe one arc. */
  readonly width: number;
  /** How many arcs stand side by side in a row, as papers print them to save space. */
  readonly blocks: number;
  /** The position of the first arc in the table's head. */
  readonly start: number;
  /** The header's cells, which come again where files were joined. */
  readonly header?: readonly string[];
}

export function readArcList(table: Table, list: ArcList, assembly: Assembly): void {
  const { columns, width, blocks, start, header } = list;
  const { findings } = assembly;
  const mend = mender(list, table.separator);
  const labels = new Map<string, string>();
  let rows = 0;

  function label(id: string, cell: string | undefined): void {
    if (!cell) return;
    const [text, known] = [nameIn(cell), labels.get(id)];
    if (known === text) return;
    if (known !== undefined) {
      throw new Fault(
        "conflicting-labels",
        `Node ${quote(id)} is labelled both ${quote(known)} and ${quote(text)}.`,
      );
    }
    labels.set(id, text);
  }

  function readArc(cells: readonly string[], place: number): void {
    const link = linkIn(cells, columns, place);
    assembly.addLink(link, columns, cells);
    if (columns.fromLabel !== undefined) label(link.from, cells[columns.fromLabel]);
    if (columns.toLabel !== undefined) label(link.to, cells[columns.toLabel]);
  }

  function readRow(pieces: readonly string[], place: number): void {
    const cells = mend(pieces);
    if (widthOf(cells) > width * blocks) throw tooWide(widthOf(cells), width * blocks, table.separator);
    if (blocks === 1) return readArc(cells, place);
    for (let left = 0; left < cells.length; left += width) {
      const block = cells.slice(left, left + width);
      if (widthOf(block) > 0) readArc(block, place);
    }
  }

  function visit(pieces: readonly string[], number: number): void {
    if (header && pieces[0] === header[0] && header.every((cell, at) => cell === (pieces[at] ?? ""))) return;
    rows++;
    findings.tolerate(number, () => readRow(pieces, number));
  }

  for (const { cells, number } of table.head.slice(0, start)) {
    if (!strayed(cells, list, assembly)) continue;
    findings.problem(
      "bad-row",
      "This arc stands above the header or runs into it. Put the header on top, in a row of its own.",
      number,
    );
  }
  scanFrom(table, start, visit, (row) => {
    findings.note("comment", `Rows that start with "#", such as row ${row}, are skipped as comments.`);
  });
  if (rows === 0)
    throw new Refusal("empty", "There are no arcs below the header.", table.head[start - 1]?.number);
  const names = [...columns.ends, columns.fromLabel, columns.toLabel];
  const firstRow = table.head[start]?.number ?? 0;
  noteFormattedNames(table, findings, (row, column) => row >= firstRow && names.includes(column % width));
  for (const [id, text] of labels) assembly.addNode({ id, label: text });
}

function linkIn(cells: readonly string[], { ends, type }: Columns, place: number): Link {
  const twoWay = type !== undefined && cells[type]?.toLowerCase() === "undirected";
  if (ends.length === 2)
    return { from: nodeIn(cells[ends[0]], "from"), to: nodeIn(cells[ends[1]], "to"), twoWay, place };
  const arc = parseArc(cells[ends[0]] ?? "");
  return { ...arc, twoWay: twoWay || arc.twoWay, place };
}

function nodeIn(cell: string | undefined, end: string): string {
  if (!cell) throw new Fault("missing-node", `The "${end}" node is missing.`);
  refuseSpreadsheetError(cell);
  return nameIn(cell);
}

/** Whether a row that is not read holds an arc, as after a sheet was sorted whole or a line end was lost. */
function strayed(cells: readonly string[], { columns, header }: ArcList, { costs }: Assembly): boolean {
  const { ends, cost, mu = [], nu = [] } = columns;
  if (!header || isComment(cells) || !ends.every((column) => cells[column])) return false;
  if (cells === header) return /(0\.\d+\D{1,4}){3}0\.\d/.test(cells.join(" "));
  if (cost !== undefined && cells.slice(cost).some((cell) => /\[0?\.\d/.test(cell))) return true;
  if (cost !== undefined && costs.resembles(cells[cost] ?? "")) return true;
  return mu.length > 0 && [...mu, ...nu].every((column) => toNumber(cells[column] ?? "") >= 0);
}

function tooWide(cells: number, expected: number, separator: string | undefined): Fault {
  const advice =
    separator === ","
      ? " A name with a comma needs quotes, and decimal commas need semicolons between the cells."
      : separator === " "
        ? " Names with spaces need quotes, or commas or tabs between the cells."
        : "";
  return new Fault(
    "bad-row",
    `The row has ${count(cells, "cell")}, but the table has ${count(expected, "column")}.${advice}`,
  );
}
