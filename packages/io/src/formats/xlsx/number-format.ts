import type { Element } from "../xml.js";

/** The built-in formats that may show a number plainly. The others are dates, times, percentages and the like. */
const BUILT_IN: ReadonlyMap<string | undefined, string> = new Map([
  ["0", "General"],
  ["1", "0"],
  ["2", "0.00"],
  ["3", "#,##0"],
  ["4", "#,##0.00"],
  ["49", "@"],
]);

/** The number format of each style, or "" for a built-in one that is never plain. */
export function numberFormats(styles: readonly Element[]): string[] {
  const custom = new Map(
    styles
      .filter(({ name }) => name === "numFmt")
      .map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return styles
    .filter(({ parent }) => parent?.name === "cellXfs")
    .map(({ attributes: { numFmtId = "0" } }) => custom.get(numFmtId) ?? BUILT_IN.get(numFmtId) ?? "");
}

/** What a format such as 000 makes of a whole number. */
export function zeroPadded(value: string, format: string): string | undefined {
  return /^0{2,30}$/.test(format) && /^\d+$/.test(value) ? value.padStart(format.length, "0") : undefined;
}

/** Whether a format is known to show a number just as it is read. */
export function showsPlainly(value: number, format: string): boolean {
  if (/^(general|@)$/i.test(format)) return true;
  if (/^yyyy\\?-mm\\?-dd(;@)?$/i.test(format)) return Number.isInteger(value);
  const fixed = /^(#,##)?0(?:\.(0{1,20}))?$/.exec(format);
  if (!fixed) return false;
  const [, grouped, decimals = ""] = fixed;
  return !(grouped && Math.abs(value) >= 1000) && value.toFixed(decimals.length) === String(value);
}
