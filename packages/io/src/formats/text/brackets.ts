/** By character code: 1 for a bracket that opens and −1 for one that closes. */
const STEPS = new Int8Array(2 ** 16);
for (const [opener, closer] of [
  "()",
  "[]",
  "{}",
  "<>",
  "⟨⟩",
  "\u2329\u232a",
  "\u3008\u3009",
  "（）",
  "［］",
]) {
  STEPS[opener.charCodeAt(0)] = 1;
  STEPS[closer.charCodeAt(0)] = -1;
}

/** No cost or arc falls into more pieces than this. */
const MOST_PIECES = 24;

/** How many more brackets a text opens than it closes. The head of an arrow is no bracket. */
export function openBrackets(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const step = STEPS[text.charCodeAt(at)];
    if (step !== 0 && !isArrowhead(text, at)) depth += step;
  }
  return depth;
}

function isArrowhead(text: string, at: number): boolean {
  return text[at] === "<"
    ? text[at + 1] === "-"
    : text[at] === ">" && (text[at - 1] === "-" || text[at - 1] === "=");
}

/** The end of the run of pieces, from `start`, that closes all the brackets it opens. */
export function endOfGroup(pieces: readonly string[], start: number): number {
  let depth = openBrackets(pieces[start]);
  let end = start + 1;
  while (depth > 0 && end < Math.min(pieces.length, start + MOST_PIECES))
    depth += openBrackets(pieces[end++]);
  return depth === 0 ? end : start + 1;
}

/** Puts together again what a separator cut apart inside brackets, as in an unquoted `(1,2)`. */
export function regroup(pieces: readonly string[], separator: string | undefined): string[] {
  const cells: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const end = separator ? endOfGroup(pieces, start) : start + 1;
    cells.push(rejoin(pieces.slice(start, end), separator));
    start = end;
  }
  return cells;
}

/** A space follows the separator, so that a comma between digits cannot pass for a decimal one. */
export function rejoin(pieces: readonly string[], separator = ""): string {
  return pieces.join(`${separator.trim()} `);
}

/** Turns the full-width punctuation of East Asian keyboards into the plain kind. */
export function narrow(text: string): string {
  return text.replace(/[（）［］，；－＜＞]/g, (character) => character.normalize("NFKC"));
}
