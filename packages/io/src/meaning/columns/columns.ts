import { quote, quoteAll } from "@ivpf/text";
import { END_PAIRS, endPairsIn, endWordOf } from "../../common/ends.js";
import { toNumber } from "../../common/to-number.js";
import { type Header, missingColumn, only, positions, type Reader, single, without } from "./header.js";
import { keyOf, roleOf } from "./headings.js";
import { type LinkColumns, linkColumns, noteUnread, ratesWayBack } from "./link-columns.js";
import { columnsOf } from "./cost-columns.js";

/** Where an arc's ends are: in two columns, or together in one. */
export type EndColumns = readonly [from: number, to: number] | readonly [arc: number];

/** The positions of a table's columns that describe an arc. */
export interface Columns extends LinkColumns {
  readonly ends: EndColumns;
  readonly fromLabel?: number;
  readonly toLabel?: number;
}

export function namesEnds(headings: readonly string[]): boolean {
  const words = headings.map(endWordOf);
  const named = (end: 0 | 1): boolean => END_PAIRS.some((pair) => words.includes(pair[end]));
  return (named(0) && named(1)) || headings.some((heading) => roleOf(heading) === "arc");
}

/** Headings such as `u,v` could be nodes too, so they count only in a row that has no number and no word of one letter. */
export function weakEnds(headings: readonly string[]): readonly [number, number] | undefined {
  const [pair] = endPairsIn(headings, "weak");
  const isData = (cell: string): boolean => toNumber(cell) >= 0 || /^v?[lmh]$|^[[(⟨<]/i.test(cell);
  return headings.some(isData) ? undefined : pair;
}

/** Maps columns by their headings. A header that can be taken in two ways is refused. */
export function mapColumns(header: Header, reader: Reader): Columns {
  const ends = endColumns(header, reader);
  const labels = { fromLabel: only(header, "fromLabel"), toLabel: only(header, "toLabel") };
  const spare = without(header, [...ends, labels.fromLabel, labels.toLabel]);
  const columns = { ends, ...labels, ...linkColumns(spare, reader) };
  describe(header, columns, reader);
  noteUnread(spare, columns, reader);
  return columns;
}

/** What each column in use stands for. */
export function meanings(columns: Columns): Map<number, string> {
  const { ends, cost, mu, nu, rater, criterion, fromLabel, toLabel, direction, shape } = columns;
  const used = new Map<number, string>();
  const mean = (some: readonly (number | undefined)[] = [], ...names: string[]): void =>
    some.forEach((column, i) => column !== undefined && used.set(column, names[i] ?? names[0]));
  mean(ends, ends.length === 1 ? "arc" : "from", "to");
  mean([fromLabel, toLabel, cost], "from label", "to label", "cost");
  mean(mu, mu?.length === 1 ? "μ" : "μ lower", "μ upper");
  mean(nu, nu?.length === 1 ? "ν" : "ν lower", "ν upper");
  mean(columns.panel?.flatMap(columnsOf), "rating");
  mean([rater, criterion, direction, shape], "rater", "criterion", "direction", "shape");
  mean(ratesWayBack(columns) ? columns.ways?.slice(1) : [], "reverse cost");
  return used;
}

function describe({ headings }: Header, columns: Columns, { findings }: Reader): void {
  const described = [...meanings(columns)].map(([column, meaning]) => {
    const heading = headings[column];
    const plain = keyOf(heading).replace(/^mu/, "μ").replace(/^nu/, "ν") === keyOf(meaning);
    return plain ? meaning : `${meaning} = ${quote(heading)}`;
  });
  findings.understand("Columns", described.join(", "));
}

function endColumns(header: Header, { findings }: Reader): EndColumns {
  const { headings, sample } = header;
  const words = headings.map(endWordOf);
  // Beside "from" and "to", a "source" is where the data came from: a whole pair goes first, and of two the leftmost.
  const [whole, ...rivals] = endPairsIn(headings, "plain").sort(
    (a, b) => +(words[a[0]] === "start") - +(words[b[0]] === "start") || a[0] - b[0],
  );
  const pairs = whole ? [whole.map((column) => words[column])] : END_PAIRS;
  const named = (end: 0 | 1): number[] =>
    positions(words, (word) => pairs.some((pair) => pair[end] === word));
  const from = single(header, named(0), "where an arc starts");
  const to = single(header, named(1), "where an arc ends");
  const rival = rivals.find((pair) => sample.some((cells) => cells[pair[0]] !== cells[whole[0]]));
  if (rival) {
    const [taken, left] = [whole, rival].map((pair) => quoteAll(pair.map((column) => headings[column])));
    findings.note("several-ends", `The links' ends were taken from ${taken}, and not from ${left}.`);
  }
  if (from !== undefined && to !== undefined) return [from, to];
  const [arc, weak] = [only(header, "arc"), weakEnds(headings)];
  // Beside "node1" and "node2", an "edge" is only a name. But beside an arc, "u" and "v" are its cost.
  if (weak && (arc === undefined || !/^u$/i.test(headings[weak[0]]))) return weak;
  if (arc === undefined) throw missingColumn(header, from === undefined ? "from" : "to");
  return [arc];
}
