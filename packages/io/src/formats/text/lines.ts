import { Refusal } from "../../common/findings.js";
import { LIMITS, tooMany } from "../../common/limits.js";
import { HEAD_ROWS, offer, type Table } from "../table.js";

const LONGEST_LINE = 1_000_000;

/** Visits each line, whatever its line end, until `visit` returns true. */
export function eachLine(text: string, visit: (line: string, number: number) => boolean): void {
  const next = (end: string, from: number): number => (text.indexOf(end, from) + 1 || text.length + 1) - 1;
  let [feed, carriageReturn] = [-1, -1];
  for (let start = 0, number = 1; start < text.length; number++) {
    if (feed < start) feed = next("\n", start);
    if (carriageReturn < start) carriageReturn = next("\r", start);
    const end = Math.min(feed, carriageReturn);
    if (visit(text.slice(start, end), number)) return;
    start = feed === carriageReturn + 1 ? feed + 1 : end + 1;
  }
}

/** The scan of a table that has a row a line. */
export function scanLines(text: string, split: (line: string) => string[]): Table["scan"] {
  return (visit) => eachLine(text, (line, number) => line !== "" && offer(split(line), number, visit));
}

/** A line cut at each separator. On short lines this takes half the time of `split`. */
export function cutAt(line: string, separator: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, (start = end + 1)))
    cells.push(line.slice(start, end));
  cells.push(line.slice(start));
  return cells;
}

/** Refuses, before any work is spent on it, a text with too many rows or a line that no table has. */
export function checkLines(text: string): void {
  if (text.length <= LONGEST_LINE) return;
  let rows = 0;
  eachLine(text, (line, number) => {
    checkLength(line, number);
    if (line !== "" && ++rows > LIMITS.arcs + HEAD_ROWS) throw tooMany("row");
    return false;
  });
}

export function checkLength(row: string, number: number): void {
  if (row.length > LONGEST_LINE)
    throw new Refusal("too-large", "The row is over a million characters long.", number);
}

/** Whole lines from the start of a text, enough to tell its layout from. */
export function openingOf(text: string): string {
  const enough = 2 ** 18;
  const lineEnd = text.slice(enough).search(/[\r\n]/);
  return lineEnd < 0 ? text : text.slice(0, enough + lineEnd);
}
