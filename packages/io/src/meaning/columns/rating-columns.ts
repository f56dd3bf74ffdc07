import type { Rating } from "@ivpf/survey";
import { fold, quote, quoteAll } from "@ivpf/text";
import { Fault, Refusal } from "../../common/findings.js";
import { refuseSpreadsheetError } from "../../common/spreadsheet-error.js";
import { toNumber } from "../../common/to-number.js";
import { columnsOf, costColumns, namesCosts } from "./cost-columns.js";
import type { CostColumns, CostReader } from "./costs.js";
import {
  columnNamed,
  filledCells,
  type Header,
  missingColumn,
  only,
  type Reader,
  without,
} from "./header.js";
import { panellistIn } from "./headings.js";
import { columnsWithCosts, unclaimed } from "./unnamed-costs.js";

/** The columns that hold one rater's or one criterion's costs. */
export interface Seat extends CostColumns {
  readonly name: string;
}

/** Where a row's ratings are: one cost, or one for each seat of a panel. */
export interface RatingColumns extends CostColumns {
  readonly panel?: readonly Seat[];
  /** The columns that say whose a whole row is. */
  readonly rater?: number;
  readonly criterion?: number;
}

/**
 * Finds the ratings: where the options say, under a heading such as "cost", under headings such as "Expert 1",
 * or in the one column that holds costs. `optional` lets the raters that the options name be in another file.
 */
export function ratingColumns(whole: Header, reader: Reader, { optional = false } = {}): RatingColumns {
  const { costColumn, raters = [], rules } = reader.options;
  if (costColumn !== undefined && fold(costColumn) === "none" && columnNamed(whole, costColumn) === undefined)
    return {};
  const voices = { rater: only(whole, "rater"), criterion: only(whole, "criterion") };
  const header = without(whole, [voices.rater, voices.criterion]);
  if (costColumn !== undefined && raters.length > 0) {
    throw new Refusal(
      "bad-option",
      "The costs are either in one column or in one for each rater, so name only one of the two.",
    );
  }
  if (costColumn !== undefined) {
    const cost = columnNamed(header, costColumn);
    if (cost === undefined) throw missingColumn(header, costColumn);
    return { ...voices, cost };
  }

  const seats = raters.map((name) => seatOf(header, name, reader.costs));
  if (seats.length > 0 && !(optional && seats.every((seat) => !seat))) {
    if (seats.includes(undefined)) throw missingColumn(header, raters[seats.indexOf(undefined)]);
    return { ...voices, panel: distinct(header, seats as Seat[]) };
  }

  const named = costColumns(header, reader.costs);
  const cells = columnsOf(named).flatMap((column) => filledCells(header, column));
  // Under rules, a "cost" in minutes or euros is an attribute like any other.
  const crisp =
    rules &&
    !named.mu &&
    cells.length > 0 &&
    cells.every((cell) => !Number.isNaN(toNumber(cell)) && !reader.costs.resembles(cell));
  if (cells.length > 0 && !crisp) return { ...voices, ...named };
  const panel = panelIn(header, reader);
  if (panel.length > 0) return { ...voices, panel };
  if (columnsOf(named).length > 0 && !crisp) return { ...voices, ...named };

  const found = columnsWithCosts(header, reader);
  const names = found.map((column) => header.headings[column]);
  if (found.length > 1) throw unclaimed(names, "all hold costs", header.place);
  if (found.length > 0)
    reader.findings.note("cost-column", `The costs were taken from the column ${quoteAll(names)}.`);
  return { ...voices, cost: found.at(0) };
}

export function usedForRatings(columns: RatingColumns): number[] {
  const voices = [columns.rater, columns.criterion].filter((column) => column !== undefined);
  return [...[columns, ...(columns.panel ?? [])].flatMap(columnsOf), ...voices];
}

/** The ratings in a row. A blank is none. */
export function ratingsIn(columns: RatingColumns, cells: readonly string[], costs: CostReader): Rating[] {
  const { panel, rater, criterion } = columns;
  if (!panel && rater === undefined && criterion === undefined) {
    const cost = costs.read(columns, cells);
    return cost === undefined ? [] : [{ cost }];
  }
  const nameAt = (column: number | undefined): string | undefined => {
    if (column === undefined) return undefined;
    if (!cells[column]) throw new Fault("missing-rater", "The rater or criterion is missing.");
    refuseSpreadsheetError(cells[column]);
    return cells[column];
  };
  const voice = { rater: nameAt(rater), criterion: nameAt(criterion) };
  return (panel ?? [{ ...columns, name: undefined }]).flatMap(({ name, ...seat }) => {
    try {
      const cost = costs.read(seat, cells);
      if (cost === undefined) return [];
      if (name === undefined) return { ...voice, cost };
      const isCriterion =
        criterion === undefined && (rater !== undefined || /^c(riteri|[ _]?\d)/i.test(name));
      return { ...voice, [isCriterion ? "criterion" : "rater"]: name, cost };
    } catch (error) {
      if (error instanceof Fault && name !== undefined)
        error.message = `Under ${quote(name)}, ${error.message.replace(/^The/, "the")}`;
      throw error;
    }
  });
}

/** A rater's one column, or the several whose headings start with the name, as in "Ann μL". */
function seatOf(header: Header, name: string, costs: CostReader): Seat | undefined {
  const cost = columnNamed(header, name);
  if (cost !== undefined) return { name: header.headings[cost], cost };
  const headings = header.headings.map((heading) => {
    const rest = heading.slice(name.length);
    return fold(heading.slice(0, name.length)) === fold(name) && /^[\s_:.-]/.test(rest)
      ? rest.replace(/^[\s_:.-]+/, "")
      : "";
  });
  return namesCosts(headings)
    ? { name, ...costColumns({ headings, sample: header.sample }, costs) }
    : undefined;
}

function panelIn(header: Header, { costs }: Reader): Seat[] {
  const names = header.headings.map((heading) => {
    const [, name, rest = ""] = /^(\D{1,20}?[\s_#.-]*(?:\d+|\b[A-Z]))[\s_:.-]+(.+)/.exec(heading) ?? [];
    return namesCosts([rest]) ? name : heading;
  });
  const seats = [...new Set(names)].filter(panellistIn).flatMap((name) => seatOf(header, name, costs) ?? []);
  const holdsCosts = ({ cost }: Seat): boolean =>
    cost === undefined || filledCells(header, cost).some((cell) => costs.resembles(cell));
  const sure = seats.filter((seat) => panellistIn(seat.name) === "surely" || holdsCosts(seat));
  return sure.length > 1 || sure.some(({ name }) => panellistIn(name) === "surely")
    ? distinct(header, sure)
    : [];
}

function distinct({ place }: Header, seats: Seat[]): Seat[] {
  const twice = seats.find(({ name }, at) => seats.findIndex((it) => fold(it.name) === fold(name)) < at);
  if (twice) throw new Refusal("ambiguous-columns", `${quote(twice.name)} is named twice as a rater.`, place);
  return seats;
}
