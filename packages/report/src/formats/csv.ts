import { formatNumber } from "@ivpf/numbers";
import { printable } from "@ivpf/text";
import type { Field, Precision, Sheet } from "../report.js";

/** What a spreadsheet would run as a formula: anything that starts like one, a plain negative number aside. */
const FORMULA = /^(?!-\d+(\.\d+)?$)\s*[-+=@]/;

export function* csvRows({ header, rows }: Sheet, precision: Precision = "full"): Iterable<string> {
  yield `${header.join(",")}\n`;
  for (const row of rows) yield `${row.map((value) => field(value, precision)).join(",")}\n`;
}

function field(value: Field, precision: Precision): string {
  if (value === null) return "";
  if (typeof value === "object") return String(value.full);
  if (typeof value === "number" && precision !== "full" && Number.isFinite(value)) {
    return formatNumber(value, { precision, style: "ascii" });
  }
  if (typeof value !== "string") return String(value);
  const text = (FORMULA.test(value) ? "'" : "") + printable(value);
  // Semicolons are quoted too: where they separate cells, what follows one could start a formula.
  return /[",;]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
