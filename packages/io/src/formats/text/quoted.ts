import Papa from "papaparse";
import { count } from "@ivpf/text";
import { type Findings, Refusal } from "../../common/findings.js";
import { offer, type Table } from "../table.js";

interface ScanOptions {
  /** Stops at broken quotes without complaint. */
  readonly lenient?: boolean;
  /** Is told of rows that vanished between quotes. */
  readonly findings?: Findings;
}

const LINE_END = /\r\n?|\n/;

/** The scan of delimited text that has quotes in it. */
export function scanQuoted(
  text: string,
  separator: string,
  { lenient, findings }: ScanOptions,
): Table["scan"] {
  return (visit) => {
    const swallowing: number[] = [];
    let number = 0;
    const newline = tidyLineEnd(text);
    Papa.parse<string[]>(newline ? text : tidy(text, separator), {
      delimiter: separator,
      newline: newline ?? "\n",
      step({ data, errors }, parser) {
        number++;
        if (errors.length > 0 && !lenient) {
          const why =
            'A quote opens a cell, but none closes it at its end. Inside quotes, write a quote as "".';
          throw new Refusal("bad-quotes", why, number);
        }
        if (swallowsRow(data, separator)) swallowing.push(number);
        if (errors.length > 0 || offer(data, number, visit)) parser.abort();
      },
    });
    if (swallowing.length === 0) return;
    const more =
      swallowing.length > 1 ? ` The same goes for ${count(swallowing.length - 1, "later row")}.` : "";
    findings?.note(
      "quoted-row",
      `In row ${swallowing[0]}, a quoted cell runs over several lines and holds what looks like a whole row, which was not read as one.${more} If the quotes are ditto marks, write out what they stand for.`,
    );
  };
}

/** Whether a row would be several without its quotes, as when two ditto marks pair up. */
function swallowsRow(cells: readonly string[], separator: string): boolean {
  const long = cells.find((cell) => LINE_END.test(cell) && cell.includes(separator));
  if (long === undefined) return false;
  const widths = (lines: string): number[] =>
    lines.split(LINE_END).map((line) => line.split(separator).length);
  const [first, ...later] = widths(cells.join(separator));
  const alike = first >= Math.min(3, cells.length) && later.includes(first);
  return alike || widths(long).includes(cells.length, 1);
}

/** The line end of a text that needs no tidying. */
function tidyLineEnd(text: string): "\n" | "\r\n" | undefined {
  if (/[ \xa0]"|" +$/.test(text)) return undefined;
  if (!text.includes("\r")) return "\n";
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? undefined : "\r\n";
}

/**
 * Papa Parse wants one kind of line end, and takes a quote after a space for part of the cell.
 * This evens out both, and leaves what is inside quotes alone.
 */
function tidy(text: string, separator: string): string {
  const pieces: string[] = [];
  const next = new RegExp(`\\r\\n?|(?<=^|[\\r\\n${separator}])[ \\xa0]*"`, "g");
  let copied = 0;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const quoted = match[0].endsWith('"');
    if (match[0] !== '"') {
      pieces.push(text.slice(copied, match.index), quoted ? '"' : "\n");
      copied = next.lastIndex;
    }
    if (quoted) next.lastIndex = afterClosingQuote(text, next.lastIndex);
  }
  return `${pieces.join("")}${text.slice(copied)}\n`;
}

function afterClosingQuote(text: string, start: number): number {
  let quote = text.indexOf('"', start);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? text.length : quote + 1;
}
