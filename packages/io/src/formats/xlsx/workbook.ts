import { strFromU8, strToU8, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { Refusal } from "../../common/findings.js";
import { type Cell, headOf, type Oddities, offer, type Table, widthOf } from "../table.js";
import { escapeXml } from "../../common/escape-xml.js";
import { type Address, withAddresses } from "./address.js";
import { type Inspection, inspectWorkbook } from "./inspect.js";
import { damaged, unpack } from "./unpack.js";

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  readonly table: Table;
  /** The lines of a sheet with one column, which is where pasted text ends up. */
  readonly text?: string;
}

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unpack(bytes);
  if (!parts.has("xl/workbook.xml")) {
    throw new Refusal(
      "unknown-format",
      "This is a zip file, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
    );
  }
  const { sheets, from1904 } = inspectWorkbook(parts);
  const read = await readExcelFile(plainWorkbook(parts, sheets, from1904)).catch(() => {
    throw damaged();
  });
  return sheets.map((sheet, position) => {
    const rows = asShown(read.find((it) => it.sheet === String(position))?.data ?? [], sheet);
    const scan: Table["scan"] = (visit) => void rows.some((cells, at) => offer(cells, at + 1, visit));
    const isText = rows.every((cells) => widthOf(cells) <= 1);
    return {
      name: sheet.name,
      hidden: sheet.hidden,
      table: { format: "xlsx workbook", head: headOf(scan), oddities: odditiesOf(sheet, rows), scan },
      text: isText ? rows.map(([line = ""]) => line.replace(/[\r\n]+/g, " ")).join("\n") : undefined,
    };
  });
}

/**
 * The workbook packed anew, so that the library sees nothing but what was measured and checked, and in the one
 * form that it reads: only sheets of cells, each named by its position, with every address given.
 */
function plainWorkbook(
  parts: ReadonlyMap<string, Uint8Array>,
  sheets: readonly Inspection[],
  from1904: boolean,
): ArrayBuffer {
  const plain = Object.fromEntries(parts);
  const tabs = sheets.map(({ part, unaddressed }, position) => {
    if (!part) return "";
    if (unaddressed) plain[part.path] = strToU8(withAddresses(strFromU8(plain[part.path])));
    return `<sheet name="${position}" sheetId="${position + 1}" id="${escapeXml(part.id)}"/>`;
  });
  plain["xl/workbook.xml"] = strToU8(
    `<workbook><workbookPr date1904="${+from1904}"/><sheets>${tabs.join("")}</sheets></workbook>`,
  );
  return zipSync(plain, { level: 0 }).buffer;
}

function odditiesOf(sheet: Inspection, rows: readonly (readonly string[])[]): Oddities {
  const spans = new Map<number, [number, number][]>();
  for (const [first, last] of sheet.merged.filter(([a, b]) => b.column > a.column)) {
    for (let row = first.row + 1; row <= Math.min(last.row + 1, rows.length); row++) {
      spans.set(row, [...(spans.get(row) ?? []), [first.column, last.column]]);
    }
  }
  const cellAt = ({ row, column }: Address): Cell => ({
    row: row + 1,
    column,
    text: rows[row]?.[column] ?? "",
  });
  const columns = Array.from({ length: rows[0]?.length ?? 0 }, (_, column) => column);
  return {
    formatted: sheet.formatted.map(cellAt),
    rounded: sheet.rounded.map(cellAt),
    spans,
    hiddenRows: sheet.hiddenRows.filter((row) => widthOf(rows[row] ?? []) > 0).map((row) => row + 1),
    hiddenColumns: columns.filter((column) =>
      sheet.hiddenColumns.some(([first, last]) => first <= column && column <= last),
    ),
  };
}

/** The cells as a person sees them. A cell that is merged downward counts for each row beside it. */
function asShown(
  values: readonly (readonly unknown[])[],
  { shown, rounded, merged }: Inspection,
): string[][] {
  const rows = values.map((cells) => cells.map(textOf));
  for (const { row, column, text } of [...rounded, ...shown]) {
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push("");
    rows[row][column] = text;
  }
  const filled = rows.map((cells) => widthOf(cells) > 0);
  for (const [{ row: top, column }, { row: bottom }] of merged) {
    const text = rows[top]?.[column];
    for (let row = top + 1; text && row <= bottom; row++) {
      if (filled[row] && column < rows[row].length) rows[row][column] = text;
    }
  }
  return rows;
}

function textOf(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "#NUM!" : value.toISOString().slice(0, 10);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}
