// read-excel-file gives values only. It returns a blank for an error or an uncalculated formula, which in a
// matrix would drop an arc unnoticed, 7 for a cell shown as 007, and it pads every row to the widest.
// A pass over the XML, before it runs, finds these cases.

import { quote } from "@ivpf/text";
import { Refusal } from "../../common/findings.js";
import { UNCALCULATED } from "../../common/spreadsheet-error.js";
import { type Element, type XmlVisitor, XmlWalk } from "../xml.js";
import { type Address, addressOf, Cursor } from "./address.js";
import { numberFormats, showsPlainly, zeroPadded } from "./number-format.js";
import { damaged } from "./unpack.js";

export interface Inspection {
  readonly name: string;
  readonly hidden: boolean;
  /** The sheet's part and its relation to the workbook. A chart has no cells, and so neither. */
  readonly part?: { readonly path: string; readonly id: string };
  /** Cells that show something other than their value. */
  readonly shown: (Address & { readonly text: string })[];
  /** Numbers whose format shows them in some way that is not reproduced. */
  readonly formatted: Address[];
  /** Numbers of more digits than a spreadsheet keeps, as they were saved. */
  readonly rounded: (Address & { readonly text: string })[];
  /** Formulas whose saved result is 0 or blank, as it is where they were never calculated. */
  readonly doubtful: Address[];
  /** The first and last cell of each merged range. */
  readonly merged: (readonly [Address, Address])[];
  readonly hiddenRows: number[];
  readonly hiddenColumns: (readonly [first: number, last: number])[];
  formulas: number;
  /** Whether some cell leaves out its address. */
  unaddressed: boolean;
}

/** How many blank cells the sheets may have between their filled ones. */
const MOST_BLANKS = 30_000_000;

/** Inspects each sheet, in the order of the tabs. Every part passes the XML checks on the way. */
export function inspectWorkbook(parts: ReadonlyMap<string, Uint8Array>): {
  sheets: Inspection[];
  from1904: boolean;
} {
  const unread = new Set(parts.keys());
  const walk = (path: string, visitor: XmlVisitor): void => {
    if (unread.delete(path)) walkPart(path, parts.get(path), visitor);
  };
  const elements = (path: string, ...names: string[]): Element[] => {
    const found: Element[] = [];
    walk(path, { open: (element) => void (names.includes(element.name) && found.push(element)) });
    return found;
  };

  const relations = elements("xl/_rels/workbook.xml.rels", "Relationship").map(
    ({ attributes }) => attributes,
  );
  const formats = numberFormats(elements("xl/styles.xml", "numFmt", "xf"));
  const book = elements("xl/workbook.xml", "sheet", "workbookPr", "calcPr", "fileVersion");
  const setting = (key: string): string | undefined =>
    book.find((it) => key in it.attributes)?.attributes[key];
  const budget = { blanks: MOST_BLANKS };
  const sheets = book
    .filter(({ name }) => name === "sheet")
    .map(({ attributes }) => {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
      const relation = relations.find(({ Id }) => Id === id);
      const path = `xl/${relation?.Target?.replace(/^\/xl\//, "")}`;
      if (!unread.has(path)) throw damaged();
      const sheet: Inspection = {
        name: (attributes.name ?? "").replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
          String.fromCharCode(parseInt(code, 16)),
        ),
        hidden: (attributes.state ?? "visible") !== "visible",
        part: relation?.Type?.endsWith("/worksheet") ? { path, id } : undefined,
        ...{
          shown: [],
          formatted: [],
          rounded: [],
          doubtful: [],
          merged: [],
          hiddenRows: [],
          hiddenColumns: [],
        },
        formulas: 0,
        unaddressed: false,
      };
      walk(path, sheetVisitor(sheet, formats, budget));
      return sheet;
    });
  for (const path of unread) walk(path, {});

  // A library that cannot calculate asks for that on opening, or at least leaves no trace of a calculation.
  const calculated = parts.has("xl/calcChain.xml") || setting("appName") === "Calc";
  const allDoubtful = sheets.every(({ formulas, doubtful }) => formulas === doubtful.length);
  if (isTrue(setting("fullCalcOnLoad")) || (allDoubtful && !calculated)) {
    for (const { shown, doubtful } of sheets)
      for (const cell of doubtful) shown.push({ ...cell, text: UNCALCULATED });
  }
  return { sheets, from1904: isTrue(setting("date1904")) };
}

function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

function walkPart(path: string, bytes: Uint8Array | undefined, visitor: XmlVisitor): void {
  try {
    new XmlWalk(new TextDecoder().decode(bytes), visitor).finish();
  } catch (error) {
    // A line of the XML is no row of the sheet.
    throw error instanceof Refusal && error.place ? new Refusal(error.code, error.message, path) : error;
  }
}

function sheetVisitor(sheet: Inspection, formats: readonly string[], budget: { blanks: number }): XmlVisitor {
  let [rows, columns, filled] = [0, 0, 0];
  let [value, hasFormula, hasText] = ["", false, false];
  const cursor = new Cursor();

  function closeCell({ r, t = "n", s = "0" }: Element["attributes"]): void {
    const address = cursor.toCell(r);
    sheet.unaddressed ||= r === undefined;
    if (value !== "" || hasFormula || hasText) {
      [rows, columns] = [Math.max(rows, address.row + 1), Math.max(columns, address.column + 1)];
      filled++;
      const format = (t === "n" && value !== "" ? formats[Number(s)] : undefined) ?? "General";
      const padded = zeroPadded(value, format);
      if (hasFormula) sheet.formulas++;
      if (hasFormula && !hasText && Number(value) === 0 && t !== "s") sheet.doubtful.push(address);
      if (t === "e") sheet.shown.push({ ...address, text: value || "#N/A" });
      else if (hasFormula && value === "" && t !== "str")
        sheet.shown.push({ ...address, text: UNCALCULATED });
      else if (t === "n" && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER)
        sheet.rounded.push({ ...address, text: value });
      else if (padded) sheet.shown.push({ ...address, text: padded });
      else if (!showsPlainly(Number(value), format)) sheet.formatted.push(address);
    }
    [value, hasFormula, hasText] = ["", false, false];
  }

  return {
    open({ name, attributes: { r, hidden, ht, min, max } }) {
      if (name === "col" && isTrue(hidden)) sheet.hiddenColumns.push([Number(min) - 1, Number(max) - 1]);
      if (name !== "row") return;
      const row = cursor.toRow(r);
      rows = Math.max(rows, row + 1);
      if (isTrue(hidden) || ht === "0") sheet.hiddenRows.push(row);
    },
    close({ name, attributes, parent, text }) {
      if (name === "v") value = text;
      else if (name === "f" && parent?.name === "c") hasFormula = true;
      else if (name === "is") hasText = true;
      else if (name === "c") closeCell(attributes);
      else if (name === "mergeCell") {
        const [first = "", last = first] = attributes.ref?.split(":") ?? [];
        const range = [addressOf(first), addressOf(last)] as const;
        sheet.merged.push(range);
        budget.blanks -= Math.abs(range[1].row - range[0].row);
      } else if (!parent && (budget.blanks -= rows * Math.max(columns, 8) - filled) < 0) {
        const why = `The sheet ${quote(sheet.name)} spans ${rows} rows and ${columns} columns, nearly all blank. Delete the stray cells far from its table.`;
        throw new Refusal("too-large", why);
      }
    },
  };
}
