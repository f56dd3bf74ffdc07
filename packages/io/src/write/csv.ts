import type { Network } from "@ivpf/graph";
import { count, quote, spelled } from "@ivpf/text";
import { BOUND_NAMES } from "../common/bound-names.js";
import { guard } from "../common/guard.js";
import { anyNodeHas, boundsOf, type Format } from "./format.js";

const FORBIDDEN = /[\0\p{Cs}]/gu;

export const csv: Format = {
  name: "CSV",
  forbidden: FORBIDDEN,
  losses,
  lines: (network) => rows(network, BOUND_NAMES, (arc) => boundsOf(network, arc).join(",")),
};

/** CSV with the costs left blank, to be filled in. */
export const sheet: Format = { ...csv, lines: (network) => rows(network, ["cost"], () => "") };

function* rows(
  network: Network,
  costHeadings: readonly string[],
  costOf: (arc: number) => string,
): Iterable<string> {
  const { tail, head } = network.arrays;
  const names = network.nodes.map(csvCell);
  const labels = anyNodeHas(network, "label")
    ? network.nodes.map((id) => csvCell(network.node(id).label))
    : undefined;
  yield ["from", "to", ...(labels ? ["from_label", "to_label"] : []), ...costHeadings].join(",");
  for (let arc = 0; arc < network.arcCount; arc++) {
    const [from, to] = [tail[arc], head[arc]];
    yield `${names[from]},${names[to]},${labels ? `${labels[from]},${labels[to]},` : ""}${costOf(arc)}`;
  }
}

export function csvCell(text: string | undefined): string {
  if (text === undefined) return "";
  const safe = guard(text.replace(FORBIDDEN, spelled));
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function losses(network: Network): [string, string][] {
  const touched = new Uint8Array(network.nodeCount);
  for (const ends of [network.arrays.tail, network.arrays.head]) ends.forEach((node) => (touched[node] = 1));
  const isolated = network.nodes.filter((_, node) => !touched[node]);
  const lost: [string, string][] = [];
  if (anyNodeHas(network, "position")) lost.push(["positions-lost", "the nodes' positions"]);
  if (isolated.length > 0) {
    lost.push([
      "nodes-lost",
      `${count(isolated.length, "node")} that no arc touches, such as ${quote(isolated[0])}`,
    ]);
  }
  return lost;
}
