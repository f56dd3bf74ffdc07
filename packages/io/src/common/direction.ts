export type Direction = "forward" | "backward" | "both";

const YES = /^(yes|y|true|t|1(\.0+)?)$/;
const NO = /^(no|n|false|f|0(\.0+)?)$/;
const WORDS: readonly (readonly [Direction, RegExp])[] = [
  ["backward", /^([-−]1(\.0+)?|reversed?|backwards?|tf)$/],
  ["forward", /^(forwards?|directed|one.?way|ft)$/],
  ["both", /^(both|b|undirected|mutual|bidirectional|two.?way|both.?ways)$/],
];

/** Which way a mark says that a link goes. "Yes" means one-way, unless its column has a name such as `two_way`. */
export function directionOf(mark: string, column: string): Direction | undefined {
  const text = mark.trim().toLowerCase();
  if (!YES.test(text) && !NO.test(text)) return WORDS.find(([, pattern]) => pattern.test(text))?.[0];
  return YES.test(text) === /two|2.?way|both|bi.?di|undir|mutual|symmetric/i.test(column)
    ? "both"
    : "forward";
}
