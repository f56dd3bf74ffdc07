import type { Scale } from "@ivpf/numbers";
import { isSurelyArc } from "./arc-cell.js";
import { narrow, regroup } from "./brackets.js";
import { scanLines } from "./lines.js";
import { headOf, type Table } from "../table.js";
import { isTabular, scanTabular } from "./tabular.js";
import { withoutMath } from "./tex.js";

const MARKDOWN_RULE = /^[ |]{0,9}:?-+:? *\|[ |:-]*$|^ {0,9}\| *:?-+:? *$/m;
const DASHED_ARC = /^\w\d* [-–] (?!0$)\w\d*$/;
const ARROW = /^(<?[-=]+>|[→⟶⇒↔←])$/;

/** The tables that are pasted rather than saved: typeset in Markdown or LaTeX, or just spaced out. */
export function pastedTables(
  text: string,
  opening: string,
  scale: Scale,
): { typeset: Iterable<Table>; spaced: Iterable<Table> } {
  const table = (format: string, scanOf: (part: string) => Table["scan"], separator?: string): Table => ({
    format,
    separator,
    head: headOf(scanOf(opening)),
    scan: scanOf(text),
  });
  function* typeset(): Iterable<Table> {
    if (isTabular(opening)) {
      yield table("LaTeX tabular", scanTabular);
    }
    if (opening.includes("|") && MARKDOWN_RULE.test(opening)) {
      yield table("Markdown table", (part) => scanLines(part, markdownCells));
    }
  }
  function* spaced(): Iterable<Table> {
    yield table("lines of text", (part) => scanLines(part, (line) => spacedCells(line, scale)), " ");
  }
  return { typeset: typeset(), spaced: spaced() };
}

function markdownCells(line: string): string[] {
  const row = line.trim();
  // Prose may stand around the table, but a line with an interval in it is a row that lost its bars.
  if (!row.includes("|")) return /\[[\d.]/.test(row) ? [row] : [];
  if (/^[ |:-]*$/.test(row)) return [];
  return row
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) =>
      withoutMath(cell.trim().replace(/^(\*\*|`)(.*)\1$/, "$2")).replace(/\\([\\|_*<>[\]#&])/g, "$1"),
    );
}

/** Cuts a line at its spaces, but not inside brackets or quotes, around an arrow or within a term such as "very high". */
function spacedCells(line: string, scale: Scale): string[] {
  if (/^[\s,;]*$/.test(line) || (/[-=_─]{4}/.test(line) && /^[-=_─\s+|]*$/.test(line))) return [];
  const plain = narrow(withoutMath(line)).replace(/(\))([:=]|(?=[[(⟨\u2329\u3008<]))/g, "$1 ");
  const pieces = (plain.match(/"[^"]{1,200}"(?!\S)|\S+/g) ?? []).map((piece) =>
    piece.replace(/^"(.+)"$/, "$1"),
  );
  const words = regroup(pieces, " ").filter((word) => word !== ":" && word !== "=");
  const spanAt = (at: number): number => {
    if (ARROW.test(words[at + 1] ?? "")) return 3;
    // "1 - 2" is an arc, but in a matrix "A - L" is a node, no arc and a cost.
    if (at === 0 && DASHED_ARC.test(words.slice(0, 3).join(" ")) && !scale.find(words[2])) return 3;
    const isTerm = (span: number): boolean =>
      at + span <= words.length && scale.find(words.slice(at, at + span).join(" ")) !== undefined;
    return (/^\p{L}/u.test(words[at]) && [4, 3, 2].find(isTerm)) || 1;
  };
  const cells: string[] = [];
  for (let at = 0; at < words.length;) {
    const cell = words.slice(at, (at += spanAt(at))).join(" ");
    const endsInPunctuation =
      /[\])⟩\u232a\u3009>][,;.]$/.test(cell) || (cell.endsWith(":") && isSurelyArc(cell));
    cells.push(endsInPunctuation ? cell.slice(0, -1) : cell);
  }
  return cells;
}
