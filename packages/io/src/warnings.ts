import type { Network } from "@ivpf/graph";
import { count, quote, showArc } from "@ivpf/text";
import { type Findings } from "./findings.js";

/** Warns of names that were probably meant to be one: they differ in case, spacing or a trailing ".0". */
export function noteLookalikes(network: Network, findings: Findings): void {
  const firstWithKey = new Map<string, string>();
  const pairs: string[] = [];
  for (const name of network.nodes) {
    if (/^[a-z\d]*$/.test(name)) continue;
    const key = name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s\p{Cf}]|^#/gu, "")
      .replace(/^(\d+)[.,]0+$/, "$1");
    if (key === name) continue;
    const twin = network.indexOf(key) >= 0 ? key : firstWithKey.get(key);
    if (twin === undefined) firstWithKey.set(key, name);
    else
      pairs.push(
        [twin, name]
          .sort((a, b) => network.indexOf(a) - network.indexOf(b))
          .map(quote)
          .join(" and "),
      );
  }
  if (pairs.length === 0) return;
  const more = pairs.length > 5 ? `; and ${count(pairs.length - 5, "more pair")}` : "";
  findings.note(
    "similar-names",
    `These names differ only in case or in how they are typed, and are different nodes: ${pairs.slice(0, 5).join("; ")}${more}.`,
  );
}

/** Says that a table's repeated rows became parallel arcs, for whoever meant them as ratings. */
export function noteParallelArcs(
  { nodes, nodeCount, arrays: { tail, head } }: Network,
  twoWayLinks: readonly number[],
  findings: Findings,
): void {
  const pairOf = (arc: number): number => (tail[arc] === head[arc] ? NaN : tail[arc] * nodeCount + head[arc]);
  const repeats = repeatsIn(new Float64Array(tail.length).map((_, arc) => pairOf(arc)));
  if (repeats.length === 0) return;
  // A two-way link that comes again repeats two arcs, but is one row.
  const doubled = repeatsIn(Float64Array.from(twoWayLinks, (arc) => Math.min(pairOf(arc), pairOf(arc + 1))));
  const example = showArc({
    from: nodes[Math.floor(repeats[0] / nodeCount)],
    to: nodes[repeats[0] % nodeCount],
  });
  findings.note(
    "parallel-arcs",
    `Repeated rows, such as ${example}, are kept as parallel arcs (${count(repeats.length - doubled.length, "repeat")}). To combine them as ratings, add a "rater" or "criterion" column.`,
  );
}

/** Each number as often as it comes again. NaN, which stands for a loop, never does. */
function repeatsIn(pairs: Float64Array): Float64Array {
  return pairs.sort().filter((pair, at, sorted) => at > 0 && pair === sorted[at - 1]);
}
