import { checkLength, eachLine } from "./lines.js";
import { offer, type Table } from "../table.js";
import { fromTex } from "./tex.js";

const BEGIN = /\\begin\{(tabular[x*]?|array|longtable)\}/;
/** What ends a row: `\\`, perhaps with a height, or either end of the environment. */
const ROW_END = /(\\\\(?:\[[\d.]{1,9}\w\w\])?|\\(?:begin|end)\{(?:tabular[x*]?|array|longtable)\})/;
/** The arguments of `\begin{tabular}`, such as `[t]{@{}lp{3cm}}`. */
const PREAMBLE = /^(\s*\[\w\])?(\s*\{[\d.]*\\\w+width\})?\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\}){0,500}\}/;
const AMPERSAND = /(?<!\\)&/;
const RULES = /\\(hline|(top|mid|bottom)rule|addlinespace|(cline|cmidrule(\(\w*\))?)\{[\d-]*\})/g;

export function isTabular(text: string): boolean {
  return text.includes("&") && (BEGIN.test(text) || /\\\\ *(\\hline *)?$/m.test(text));
}

/** The rows of a LaTeX tabular, with or without its environment. A row is numbered by the line of its first `&`. */
export function scanTabular(text: string): Table["scan"] {
  return (visit) => {
    let inside = !BEGIN.test(text);
    let row = { tex: "", number: 0, first: false };

    function endRow(ending: string): boolean {
      const { tex, number, first } = row;
      row = { tex: "", number: 0, first: ending.startsWith("\\begin") };
      inside = row.first || (inside && !ending.startsWith("\\end"));
      return number > 0 && offer(cellsOf(first ? tex.replace(PREAMBLE, "") : tex), number, visit);
    }

    function addToRow(tex: string, line: number): boolean {
      if (!inside && !AMPERSAND.test(tex)) return false; // Prose around the table.
      row.tex += ` ${tex}`;
      checkLength(row.tex, line);
      // A row with no `&` is a caption, unless it has an interval in it.
      if (row.number === 0 && (AMPERSAND.test(tex) || /\[[\d.]/.test(tex))) row.number = line;
      return false;
    }

    eachLine(text, (line, number) => {
      const pieces = line.replace(/(?<!\\)%.*/, "").split(ROW_END);
      return pieces.some((piece, at) => (at % 2 === 1 ? endRow(piece) : addToRow(piece, number)));
    });
    endRow("");
  };
}

function cellsOf(row: string): string[] {
  return row
    .replace(RULES, "")
    .split(AMPERSAND)
    .flatMap((cell) => {
      const [, span = "1", content = cell] =
        /^\\multicolumn\{([1-9])\}\{[^{}]*\}(.*)/.exec(cell.trim()) ?? [];
      const text = fromTex(content.replace(/\\multirow\{\d+\}\{[^{}]*\}/, ""));
      return [text, ...Array<string>(Number(span) - 1).fill("")];
    });
}
