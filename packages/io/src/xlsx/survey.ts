// read-excel-file gives values only. It returns a blank for an error or an uncalculated formula, which in a
// matrix would drop an arc unnoticed, 7 for a cell shown as 007, and it pads every row to the widest.
// A pass over the XML, before it runs, finds these cases.

import { quote } from "@ivpf/text";
import { Refusal } from "../findings.js";
import { UNCALCULATED } from "../spreadsheet-error.js";
import { type Element, walkXml, type XmlVisitor } from "../xml.js";
import { numberFormats, showsPlainly, zeroPadded } from "./number-format.js";
import { damaged } from "./unpack.js";

/** Counted from 0. */
export interface Address {
  readonly row: number;
  readonly column: number;
}

export interface Survey {
  readonly hidden: boolean;
  /** Cells that show something other than their value. */
  readonly shown: (Address & { readonly text: string })[];
  /** Numbers whose format shows them in some way that is not reproduced. */
  readonly formatted: Address[];
  /** The first and last cell of each merged range. */
  readonly merged: (readonly [Address, Address])[];
}

/** How many blank cells the sheets may have between their filled ones. */
const MOST_BLANKS = 30_000_000;

/** The survey of each sheet, by name. Every part passes the XML checks on the way. */
export function surveyWorkbook(parts: ReadonlyMap<string, Uint8Array>): Map<string, Survey> {
  const unread = new Set(parts.keys());
  const walk = (path: string, visitor: XmlVisitor): void => {
    if (unread.delete(path)) walkPart(path, parts.get(path), visitor);
  };
  const elements = (path: string, ...names: string[]): Element[] => {
    const found: Element[] = [];
    walk(path, { open: (element) => void (names.includes(element.name) && found.push(element)) });
    return found;
  };

  const relations = elements("xl/_rels/workbook.xml.rels", "Relationship");
  const targets = new Map(relations.map(({ attributes }) => [attributes.Id, attributes.Target ?? ""]));
  const formats = numberFormats(elements("xl/styles.xml", "numFmt", "xf"));
  const surveys = new Map<string, Survey>();
  const budget = { blanks: MOST_BLANKS };
  for (const { attributes } of elements("xl/workbook.xml", "sheet")) {
    const { name = "", state = "visible" } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const path = `xl/${targets.get(id)?.replace(/^\/xl\//, "")}`;
    if (surveys.has(name) || !unread.has(path)) throw damaged();
    const survey: Survey = { hidden: state !== "visible", shown: [], formatted: [], merged: [] };
    walk(path, sheetVisitor(name, survey, formats, budget));
    surveys.set(name, survey);
  }
  for (const path of unread) walk(path, {});
  return surveys;
}

function walkPart(path: string, bytes: Uint8Array | undefined, visitor: XmlVisitor): void {
  try {
    walkXml(new TextDecoder().decode(bytes), visitor);
  } catch (error) {
    // A line of the XML is no row of the sheet.
    throw error instanceof Refusal && error.place ? new Refusal(error.code, error.message, path) : error;
  }
}

function sheetVisitor(
  sheet: string,
  survey: Survey,
  formats: readonly string[],
  budget: { blanks: number },
): XmlVisitor {
  let [rows, columns, filled] = [0, 0, 0];
  let [value, hasFormula, hasText] = ["", false, false];

  function closeCell({ r = "", t = "n", s = "0" }: Element["attributes"]): void {
    if (value !== "" || hasFormula || hasText) {
      const address = addressOf(r);
      [rows, columns] = [Math.max(rows, address.row + 1), Math.max(columns, address.column + 1)];
      filled++;
      const format = (t === "n" && value !== "" ? formats[Number(s)] : undefined) ?? "General";
      const padded = zeroPadded(value, format);
      if (t === "e") survey.shown.push({ ...address, text: value || "#N/A" });
      else if (hasFormula && value === "" && t !== "str")
        survey.shown.push({ ...address, text: UNCALCULATED });
      else if (padded) survey.shown.push({ ...address, text: padded });
      else if (!showsPlainly(Number(value), format)) survey.formatted.push(address);
    }
    [value, hasFormula, hasText] = ["", false, false];
  }

  return {
    close({ name, attributes, parent, text }) {
      if (name === "v") value = text;
      else if (name === "f") hasFormula = true;
      else if (name === "is") hasText = true;
      else if (name === "c") closeCell(attributes);
      else if (name === "row" && attributes.r) rows = Math.max(rows, addressOf(`A${attributes.r}`).row + 1);
      else if (name === "mergeCell") {
        const [first = "", last = first] = attributes.ref?.split(":") ?? [];
        const range = [addressOf(first), addressOf(last)] as const;
        survey.merged.push(range);
        budget.blanks -= Math.abs(range[1].row - range[0].row);
      } else if (!parent && (budget.blanks -= rows * Math.max(columns, 8) - filled) < 0) {
        const why = `The sheet ${quote(sheet)} spans ${rows} rows and ${columns} columns, nearly all blank. Delete the stray cells far from its table.`;
        throw new Refusal("too-large", why);
      }
    },
  };
}

function addressOf(reference: string): Address {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}
