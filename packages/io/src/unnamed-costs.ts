import { quote, quoteAll } from "@ivpf/text";
import type { Assembly } from "./assembly.js";
import type { Header } from "./columns.js";
import type { CostReader } from "./costs.js";
import { Refusal } from "./findings.js";

const ADVICE = 'or give each rating its own row, with a "rater" or "criterion" column.';
const CELLS_JUDGED = 100;

/**
 * The one column among the spare ones that holds the costs, where no heading says so. Several are refused.
 * A default cost says that the user expects none, so words then count only in a table's only spare column.
 */
export function unnamedCost(
  header: Header,
  spare: readonly number[],
  { costs, options, findings }: Assembly,
  { lone }: { lone: boolean },
): number | undefined {
  const inNotation = (column: number): boolean =>
    filledCells(header, column).some((cell) => costs.resembles(cell) && /\d.*[\])]/.test(cell));
  const share = (column: number): number => shareOfCosts(header, column, costs);
  // Failing a column of nothing but terms, one with a typing error is better reported than passed over.
  const enough = spare.some((column) => share(column) === 1) ? 1 : 0.5;
  const rated = spare.filter(
    (column) =>
      inNotation(column) || (lone ? share(column) > 0 : !options.defaultCost && share(column) >= enough),
  );
  const names = quoteAll(rated.map((column) => header.headings[column]));
  if (rated.length > 1) {
    const why = `The columns ${names} all hold costs. Name one of them "cost", ${ADVICE}`;
    throw new Refusal("ambiguous-columns", why, header.place);
  }
  if (rated.length === 1) findings.note("cost-column", `The costs were taken from the column ${names}.`);
  return rated.at(0);
}

/** Warns of columns that are not read although they hold costs. */
export function noteIgnoredCosts(
  header: Header,
  ignored: readonly number[],
  { costs, findings }: Assembly,
): void {
  const names = ignored
    .filter((column) => shareOfCosts(header, column, costs) >= 0.5)
    .map((column) => (header.headings[column] ? quote(header.headings[column]) : `number ${column + 1}`));
  if (names.length === 0) return;
  const which = names.length === 1 ? `column ${names[0]} is` : `columns ${names.slice(0, 8).join(", ")} are`;
  findings.note(
    "costs-ignored",
    `The ${which} ignored, despite holding costs. To use such a column, make it the one named "cost", ${ADVICE}`,
  );
}

function shareOfCosts(header: Header, column: number, costs: CostReader): number {
  const cells = filledCells(header, column);
  return cells.filter((cell) => costs.resembles(cell)).length / Math.max(cells.length, 1);
}

function filledCells({ sample }: Header, column: number): string[] {
  const cells: string[] = [];
  for (const row of sample) {
    if (row[column] && cells.push(row[column]) === CELLS_JUDGED) break;
  }
  return cells;
}
