import { printable } from "@ivpf/text";

const COMMANDS = new Map(
  Object.entries({
    "\\": "\\textbackslash{}",
    "^": "\\textasciicircum{}",
    "~": "\\textasciitilde{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "|": "\\textbar{}",
    "`": "\\textasciigrave{}",
    "'": "\\textquotesingle{}",
    '"': "\\UseTextSymbol{T1}{\\textquotedbl}",
    "…": "\\dots{}",
    "→": "$\\to$",
    "←": "$\\leftarrow$",
    "−": "$-$",
    "≈": "$\\approx$",
    "×": "$\\times$",
    "≠": "$\\ne$",
    "≤": "$\\le$",
    "≥": "$\\ge$",
    "⊕": "$\\oplus$",
    "∞": "$\\infty$",
    "⟨": "$\\langle$",
    "⟩": "$\\rangle$",
    γ: "$\\gamma$",
    α: "$\\alpha$",
    μ: "$\\mu$",
    ν: "$\\nu$",
  }),
);

/** The Latin letters and the punctuation that pdfLaTeX sets in the T1 encoding. */
const TYPESET = /(?![ĦħĸĿŀŉŦŧ])[\u00a0-\u017e–—‘’“”]/;
const GREEK = /[\u0370-\u03ff]/;

/** Sets a character where the engine can, and otherwise shows its code point instead of stopping with an error. */
export const CHARACTER_MACRO =
  "\\providecommand{\\ivpfchar}[2]{\\ifdefined\\Umathcode#2\\else" +
  "\\ifcsname u8:\\detokenize{#2}\\endcsname#2\\else[U+#1]\\fi\\fi}\n";

export function escapeLatex(text: string): string {
  const safe = printable(text).normalize();
  // A doubled hyphen or comma would become a ligature.
  return safe.replace(/([-,])(?=\1)|[^A-Za-z0-9 .,:;()/+=?!@-]/gu, (character, _, at: number) => {
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    // At the start of a row, a bare [ or * would be read as part of the \\ before it.
    if ("[]*-,".includes(character)) return `{${character}}`;
    const inGreekWord = GREEK.test(character) && GREEK.test((safe[at - 1] ?? "") + (safe[at + 1] ?? ""));
    const command = inGreekWord ? undefined : COMMANDS.get(character);
    if (command) return command;
    if (TYPESET.test(character)) return character;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `\\ivpfchar{${code}}{${character}}`;
  });
}
