type Pair = readonly [from: string, to: string];

/** Words for an arc's two ends, likeliest first. */
export const END_PAIRS: readonly Pair[] = [
  ["from", "to"],
  ["source", "target"],
  ["tail", "head"],
  ["origin", "destination"],
  ["src", "dst"],
  ["start", "end"],
  ["init", "term"],
];

/** Names that stand for the ends only together, and where nothing else does. Alone, `u` and `v` are μ and ν. */
const WEAK_PAIRS: readonly Pair[] = [
  ["u", "v"],
  ["i", "j"],
  ["fnode", "tnode"],
  ["anode", "bnode"],
  ...["node", "vertex", "id", "end", "n", "v"].map((stem): Pair => [`${stem}1`, `${stem}2`]),
  ...["node", "vertex"].flatMap((stem) => ["ab", "ij", "uv"].map(([a, b]): Pair => [stem + a, stem + b])),
];

function lettersOf(name: string): string {
  return name
    .slice(0, 100)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[([].*[)\]]$|[^\p{L}\p{N}]/gu, "");
}

/** The word by which a name may stand for an arc's end: "from" for "From node (i)". */
export function endWordOf(name: string): string {
  return lettersOf(name).replace(/^node|(node|vertex)?(id)?$/g, "");
}

export function isEndName(name: string): boolean {
  return END_PAIRS.some((pair) => pair.includes(endWordOf(name)));
}

/** The positions of each whole pair of ends among some names, likeliest first. */
export function endPairsIn(names: readonly string[], kind: "plain" | "weak"): (readonly [number, number])[] {
  const words = names.map(kind === "plain" ? endWordOf : lettersOf);
  return (kind === "plain" ? END_PAIRS : WEAK_PAIRS)
    .map(([from, to]) => [words.indexOf(from), words.indexOf(to)] as const)
    .filter((pair) => !pair.includes(-1));
}
