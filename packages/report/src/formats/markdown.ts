import { printable } from "@ivpf/text";
import { spansOf, type Block, type Line, type Precision } from "../report.js";
import { plainSpan } from "./spans.js";

export function* markdownBlock(block: Block, precision?: Precision): Iterable<string> {
  const inline = (line: Line): string =>
    spansOf(line)
      .map((span) => {
        const text = plainSpan(span, precision, escaped);
        return typeof span === "object" && "tone" in span && span.tone !== "faint" ? `**${text}**` : text;
      })
      .join("");
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;

  if ("heading" in block) {
    yield `### ${inline(block.heading)}\n`;
  } else if ("paragraph" in block) {
    yield `${inline(block.paragraph)}\n`;
  } else if ("facts" in block) {
    for (const [label, value] of block.facts) yield `- **${escaped(label)}:** ${inline(value)}\n`;
  } else {
    yield row(block.columns.map(({ title }) => inline(title)));
    yield row(block.columns.map(({ align }) => (align === "right" ? "--:" : ":--")));
    for (const cells of block.rows) yield row(cells.map(inline));
  }
}

/** A run of characters that need no escape inside a code span, or one that does. */
const PIECE = /[^\s\\`[\]|&<>]+|./gs;
const ADDRESS = /www\.|:\/\/|@./i;

/** Renderers link what looks like an address even when it is escaped, but never in a code span. */
function escaped(text: string): string {
  const shown = printable(text);
  if (!ADDRESS.test(shown)) return withoutMarkup(shown);
  return shown.replace(PIECE, (piece) => (ADDRESS.test(piece) ? `\`${piece}\`` : withoutMarkup(piece)));
}

/** Entities where HTML is concerned, since not every renderer honours a backslash there. */
function withoutMarkup(text: string): string {
  return text
    .replace(/[\\`*_[\]|~$#]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}
