import { quote, quoteAll } from "@ivpf/text";
import type { Assembly } from "./assembly.js";
import { type CostColumns, type CostReader, toNumber } from "./costs.js";
import { type Place, Refusal } from "./findings.js";
import { END_PAIRS, endWordOf, keyOf, type Role, roleOf } from "./headings.js";
import { noteIgnoredCosts, unnamedCost } from "./unnamed-costs.js";

/** Where an arc's ends are: in two columns, or together in one. */
export type EndColumns = readonly [from: number, to: number] | readonly [arc: number];

/** The positions of the columns that describe an arc. */
export interface Columns extends CostColumns {
  readonly ends: EndColumns;
  /** The columns that say whose rating a row is: the rater, the criterion, or both. */
  readonly raters: readonly number[];
  readonly fromLabel?: number;
  readonly toLabel?: number;
  /** Where Gephi writes "Undirected". */
  readonly type?: number;
}

/** A header, with some of the rows below it. */
export interface Header {
  readonly headings: readonly string[];
  readonly place?: Place;
  readonly sample: readonly (readonly string[])[];
}

export function namesEnds(headings: readonly string[]): boolean {
  const words = headings.map(endWordOf);
  const named = (end: 0 | 1): boolean => END_PAIRS.some((pair) => words.includes(pair[end]));
  return (named(0) && named(1)) || headings.some((heading) => roleOf(heading) === "arc");
}

export function namesCosts(headings: readonly string[]): boolean {
  return headings.some((heading) => /^(cost|mu|nu)/.test(roleOf(heading) ?? ""));
}

/** Maps columns by their headings. A header that can be taken in two ways is refused. */
export function mapColumns(header: Header, assembly: Assembly): Columns {
  const columns: Columns = {
    ends: endColumns(header),
    ...costColumns(header, assembly.costs),
    raters: raterColumns(header),
    fromLabel: only(header, "fromLabel"),
    toLabel: only(header, "toLabel"),
    type: all(header, "type").at(0),
  };
  if (columns.cost !== undefined || columns.mu) return columns;
  const used = meanings(columns);
  const spare = positions(header.headings, (heading, column) => heading !== "" && !used.has(column));
  return { ...columns, cost: unnamedCost(header, spare, assembly, { lone: spare.length === 1 }) };
}

/** The columns whose headings say that they hold costs. */
export function costColumns(header: Header, costs: CostReader): CostColumns {
  const [mu, nu] = [boundColumns(header, "mu"), boundColumns(header, "nu")];
  const cost = only(header, "cost");
  if (mu?.length === 1 && nu?.length === 1) refuseHalvedIntervals(header, mu[0], nu[0]);
  if (mu && nu) return { cost, mu, nu };
  // Beside a cost, a lone "v" is something else, such as a speed.
  if (cost !== undefined) return { cost };
  if (mu ?? nu) throw missingColumn(header, mu ? "nu" : "mu");
  // A "weight" or a "length" is just as often a plain number, which is no cost.
  const rated = all(header, "maybeCost").filter((column) => holdsCosts(header, column, costs));
  return { cost: single(header, rated, "the cost") };
}

export function raterColumns(header: Header): number[] {
  return [only(header, "rater"), only(header, "criterion")].filter((column) => column !== undefined);
}

/** Says which column was taken for what, and warns of ignored ones that look as if they matter. */
export function describeColumns(header: Header, columns: Columns, assembly: Assembly): void {
  const { headings } = header;
  const { findings } = assembly;
  const used = meanings(columns);
  const described = [...used].map(([column, use]) => {
    const heading = headings[column];
    const meaning = roleOf(heading) === "criterion" ? "criterion" : use;
    const plain = keyOf(heading).replace(/^mu/, "μ").replace(/^nu/, "ν") === keyOf(meaning);
    return plain ? meaning : `${meaning} = ${quote(heading)}`;
  });
  findings.understand("Columns", described.join(", "));
  const ignored = headings.filter(
    (heading, column) => heading && !used.has(column) && column !== columns.type,
  );
  if (ignored.length > 0) findings.understand("Ignored", quoteAll(ignored));

  noteIgnoredCosts(
    header,
    positions(headings, (_, column) => !used.has(column)),
    assembly,
  );
  const direction = ignored.find((it) =>
    /^((un)?directed|(bi)?direction(al)?|(one|two)way)$/.test(keyOf(it)),
  );
  if (direction) {
    const advice = "List both directions of a two-way link, or make all links two-way with --undirected.";
    findings.note("direction-ignored", `The column ${quote(direction)} is ignored. ${advice}`);
  }
  const weight = ignored.find((heading) => keyOf(heading).endsWith("weight"));
  if (weight && columns.raters.length > 0) {
    findings.note("weight-ignored", `The column ${quote(weight)} is ignored. Weigh ratings with --weights.`);
  }
}

/** What each column in use stands for. */
export function meanings({ ends, cost, mu, nu, raters, fromLabel, toLabel }: Columns): Map<number, string> {
  const used = new Map<number, string>();
  const mean = (columns: readonly (number | undefined)[] = [], ...names: string[]): void =>
    columns.forEach((column, i) => column !== undefined && used.set(column, names[i]));
  mean(ends, ends.length === 1 ? "arc" : "from", "to");
  mean([fromLabel, toLabel, cost], "from label", "to label", "cost");
  mean(mu, mu?.length === 1 ? "μ" : "μ lower", "μ upper");
  mean(nu, nu?.length === 1 ? "ν" : "ν lower", "ν upper");
  mean(raters, "rater", "criterion");
  return used;
}

function endColumns(header: Header): EndColumns {
  const words = header.headings.map(endWordOf);
  // Beside "from" and "to", a "source" is where the data came from: a matching pair goes first.
  const matching = END_PAIRS.find(([from, to]) => words.includes(from) && words.includes(to));
  const pairs = matching ? [matching] : END_PAIRS;
  const named = (end: 0 | 1): number[] =>
    positions(words, (word) => pairs.some((pair) => pair[end] === word));
  const from = single(header, named(0), "where an arc starts");
  const to = single(header, named(1), "where an arc ends");
  if (from !== undefined && to !== undefined) return [from, to];
  const arc = only(header, "arc");
  if (arc === undefined) throw missingColumn(header, from === undefined ? "from" : "to");
  return [arc];
}

function boundColumns(header: Header, side: "mu" | "nu"): number[] | undefined {
  const [lower, upper] = [only(header, `${side}Lower`), only(header, `${side}Upper`)];
  if (lower !== undefined && upper !== undefined) return [lower, upper];
  if (lower !== upper) throw missingColumn(header, `${side}_${lower === undefined ? "lower" : "upper"}`);
  const whole = only(header, side);
  return whole === undefined ? undefined : [whole];
}

/** Under `μ,,ν,` or `mL,mU,nL,nU`, to read μ and ν as points would drop half of each interval. */
function refuseHalvedIntervals({ headings, place, sample }: Header, mu: number, nu: number): void {
  const isStrayBound = (column: number): boolean =>
    roleOf(headings[column] ?? "") === undefined &&
    !END_PAIRS.flat().includes(endWordOf(headings[column] ?? "")) &&
    sample.some((cells) => toNumber(cells[column] ?? "") <= 1);
  if ([1, -1].some((step) => isStrayBound(mu + step) && isStrayBound(nu + step))) {
    const why = `The columns beside ${quote(headings[mu])} and ${quote(headings[nu])} seem to hold bounds too. Name the four mu_lower, mu_upper, nu_lower and nu_upper.`;
    throw new Refusal("ambiguous-columns", why, place);
  }
}

function holdsCosts({ sample }: Header, column: number, costs: CostReader): boolean {
  return sample.some((cells) => costs.resembles(cells[column] ?? ""));
}

function all({ headings }: Header, role: Role): number[] {
  return positions(headings, (heading) => roleOf(heading) === role);
}

function only(header: Header, role: Role): number | undefined {
  return single(header, all(header, role), "the same thing");
}

function single({ headings, place }: Header, columns: number[], meaning: string): number | undefined {
  if (columns.length <= 1) return columns[0];
  const why = `The columns ${quoteAll(columns.map((column) => headings[column]))} each name ${meaning}. Rename or remove all but one.`;
  throw new Refusal("ambiguous-columns", why, place);
}

function positions<T>(items: readonly T[], test: (item: T, position: number) => boolean): number[] {
  return items.flatMap((item, position) => (test(item, position) ? [position] : []));
}

function missingColumn({ headings, place }: Header, name: string): Refusal {
  return new Refusal(
    "missing-column",
    `There is no ${quote(name)} among ${quoteAll(headings.filter(Boolean))}.`,
    place,
  );
}
