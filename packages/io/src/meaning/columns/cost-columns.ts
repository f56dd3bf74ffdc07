import { quote } from "@ivpf/text";
import { Refusal } from "../../common/findings.js";
import { toNumber } from "../../common/to-number.js";
import { type CostColumns, type CostReader, isInterval } from "./costs.js";
import { all, filledCells, type Header, missingColumn, only, positions, single, without } from "./header.js";
import { roleOf } from "./headings.js";

export function namesCosts(headings: readonly string[]): boolean {
  return headings.some((heading) => /^(cost|mu|nu)/.test(roleOf(heading) ?? ""));
}

/** The columns whose headings say that they hold costs. */
export function costColumns(whole: Header, costs: CostReader): CostColumns {
  const cost = only(whole, "cost");
  const header = without(whole, falseBounds(whole, cost !== undefined));
  const [mu, nu] = [boundColumns(header, "mu"), boundColumns(header, "nu")];
  if (mu?.length === 1 && nu?.length === 1 && header.place) refuseHalvedIntervals(header, mu[0], nu[0]);
  if (mu && nu) return { cost, mu, nu };
  if (cost !== undefined) return { cost };
  if (mu ?? nu) throw missingColumn(whole, mu ? "nu" : "mu");
  // A "weight" or a "length" is just as often a plain number, which is no cost.
  const rated = all(header, "maybeCost").filter((it) =>
    filledCells(header, it).some((cell) => costs.resembles(cell)),
  );
  return { cost: single(header, rated, "the cost") };
}

export function columnsOf({ cost, mu = [], nu = [] }: CostColumns): number[] {
  return [...(cost === undefined ? [] : [cost]), ...mu, ...nu];
}

/** A bare "u" or "v" may as well be a node or a speed. It is a bound only if it holds degrees. */
function falseBounds(header: Header, besideCost: boolean): number[] {
  const bare = positions(header.headings, (heading) => /^[uv]$/i.test(heading));
  const isDegree = (cell: string): boolean =>
    isInterval(cell) || (toNumber(cell) <= 1 && !(besideCost && /^\d(\.0)?$/.test(cell)));
  const cells = bare.flatMap((column) => filledCells(header, column));
  const idsOnly = cells.every((cell) => !/^0?[.,]\d|^[[(]/.test(cell)) && !cells.every(isDegree);
  return idsOnly ? bare : [];
}

function boundColumns(header: Header, side: "mu" | "nu"): number[] | undefined {
  const [lower, upper] = [only(header, `${side}Lower`), only(header, `${side}Upper`)];
  if (lower !== undefined && upper !== undefined) return [lower, upper];
  if (lower !== upper) throw missingColumn(header, `${side}_${lower === undefined ? "lower" : "upper"}`);
  const whole = only(header, side);
  return whole === undefined ? undefined : [whole];
}

/** Under `μ,,ν,` or `mL,mU,nL,nU`, to read μ and ν as points would drop half of each interval. */
function refuseHalvedIntervals(
  { headings, place, sample, taken = [] }: Header,
  mu: number,
  nu: number,
): void {
  const isStrayBound = (column: number): boolean =>
    roleOf(headings[column] ?? "") === undefined &&
    !taken.includes(column) &&
    sample.some((cells) => toNumber(cells[column] ?? "") <= 1);
  if ([1, -1].some((step) => isStrayBound(mu + step) && isStrayBound(nu + step))) {
    const why = `The columns beside ${quote(headings[mu])} and ${quote(headings[nu])} seem to hold bounds too. Name the four mu_lower, mu_upper, nu_lower and nu_upper.`;
    throw new Refusal("ambiguous-columns", why, place);
  }
}
