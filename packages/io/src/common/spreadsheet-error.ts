import { Fault } from "./findings.js";

/** Stands in a cell whose formula was saved without its result. */
export const UNCALCULATED = "#UNCALCULATED!";

/** Refuses a cell such as `#REF!`, which could otherwise pass for a name. */
export function refuseSpreadsheetError(cell: string): void {
  if (cell[0] !== "#" || !/^#(N\/A|NAME\?|[A-Z/0]{3,12}!)$/.test(cell)) return;
  const why =
    cell === UNCALCULATED
      ? "A formula was never calculated, and has no saved result. Open the workbook in a spreadsheet, recalculate it and save it again."
      : `A cell holds the spreadsheet error ${cell}.`;
  throw new Fault("spreadsheet-error", why);
}
