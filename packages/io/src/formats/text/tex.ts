const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    langle: "⟨",
    rangle: "⟩",
    to: "→",
    rightarrow: "→",
    longrightarrow: "→",
    leftrightarrow: "↔",
    infty: "∞",
    mu: "μ",
    nu: "ν",
    upsilon: "ν",
    quad: " ",
  }),
);

/** Commands that change only how their argument looks. */
const DECORATION =
  /^(left|right|[Bb]igg?[lr]?|text(bf|it|rm|tt|sf)?|math(bf|it|rm)|emph|boldsymbol|bf|bfseries)$/;

/** What a piece of LaTeX shows, as plain text. A command that is not known stays as it is. */
export function fromTex(tex: string): string {
  return tex.replace(/\\[a-zA-Z]+|\\.|[{}$~]|---?/g, plainToken);
}

function plainToken(token: string): string {
  const name = token.slice(1);
  if (token[0] !== "\\") return token === "~" ? " " : token[0] === "-" ? "–" : "";
  if (/^[&%_#${}]$/.test(name)) return name;
  if (/^[,;:! ]$/.test(name)) return " ";
  return SYMBOLS.get(name) ?? (DECORATION.test(name) || /^[()]$/.test(name) ? "" : token);
}

/** Text with its formulas, `$…$` or `\(…\)`, made plain. */
export function withoutMath(text: string): string {
  if (/\\(left|langle)/.test(text)) return fromTex(text);
  return text.replace(/\$[^$]{1,500}\$|\\\(.{1,500}?\\\)/g, fromTex);
}
