import type { Avoid, Note } from "@ivpf/dijkstra";
import { findNode, type Network } from "@ivpf/graph";
import { isRated } from "@ivpf/survey";
import { listed, quote, showArc } from "@ivpf/text";
import { avoided } from "../avoided.js";
import { nodeName } from "../node-name.js";
import { separation } from "./separation.js";
import { streetNames } from "./stretches.js";

type Obstacle = "avoided" | "terminal" | "closed" | "one-way";

/** A move from one node to another, with what forbids it. */
interface Step {
  readonly from: number;
  readonly to: number;
  readonly obstacles: readonly Obstacle[];
  /** What to call the thing in the way. */
  readonly name: () => string;
}

const REASONS: Readonly<Record<Obstacle, string>> = {
  avoided: "uses something that is avoided",
  terminal: "passes through a zone, where a route may only start or end",
  closed: "uses a link that is closed",
  "one-way": "goes against a one-way arc",
};

/**
 * Why a search found no route. The code is "avoided", "terminal", "closed" or "one-way" for what stands in
 * the way, or "separate" where nothing joins the two nodes at all.
 */
export function explainNoRoute(
  network: Network,
  from: string,
  to: string,
  options: { readonly avoid?: Avoid } = {},
): Note {
  const [source, target] = [from, to].map((name) => network.indexOf(findNode(network, name)));
  const steps = stepsIn(network, source, options.avoid);
  const kinds = Object.keys(REASONS) as Obstacle[];
  for (const allowed of [...kinds.map((kind) => [kind]), kinds]) {
    const inTheWay = fewestObstacles(steps, source, target, allowed);
    if (!inTheWay) continue;
    const met = kinds.filter((kind) => inTheWay.some(({ obstacles }) => obstacles.includes(kind)));
    if (met.length === 0) return { code: "avoided", message: "That node is avoided." };
    const names = listed([...new Set(inTheWay.map(({ name }) => name()))], 3);
    const back =
      met.join() === "one-way" && fewestObstacles(steps, target, source, [])
        ? " There is a route the other way."
        : "";
    return {
      code: met[0],
      message: `Every way there ${met.map((kind) => REASONS[kind]).join(", or ")}. The fewest in the way: ${names}.${back}`,
    };
  }
  return { code: "separate", message: separation(network, [source, target]) };
}

function stepsIn(network: Network, source: number, avoid?: Avoid): Step[][] {
  const {
    nodes,
    arrays: { tail, head },
  } = network;
  const shunned = avoided(network, avoid);
  const street = streetNames(network);
  const name = (node: number): string => nodeName(network, nodes[node]);
  const ends = (from: number, to: number): string => showArc({ from: name(from), to: name(to) });
  const steps = nodes.map((): Step[] => []);
  const add = (from: number, to: number, own: Obstacle[], what: () => string): void => {
    const stop = [from, to].find((node) => shunned.nodes.has(nodes[node]));
    const zone = from !== source && network.node(nodes[from]).terminal;
    const obstacles = [
      ...own,
      ...(stop === undefined ? [] : ["avoided" as const]),
      ...(zone ? ["terminal" as const] : []),
    ];
    steps[from].push({
      from,
      to,
      obstacles,
      name: own.length > 0 ? what : () => `node ${quote(name(stop ?? from))}`,
    });
  };

  const open = new Set<number>();
  tail.forEach((from, arc) => {
    const own: Obstacle[] = shunned.arcs.has(arc) ? ["avoided"] : [];
    const what = (): string =>
      street?.(arc) ? `${quote(street(arc))} (${ends(from, head[arc])})` : ends(from, head[arc]);
    add(from, head[arc], own, what);
    add(head[arc], from, [...own, "one-way"], what);
    if (isRated(network)) open.add(network.basis(arc).link);
  });
  for (let position = 0; isRated(network) && position < network.survey.links.count; position++) {
    if (open.has(position)) continue;
    const link = network.survey.links.at(position);
    const [from, to] = [network.indexOf(link.from), network.indexOf(link.to)];
    const what = (): string =>
      ends(from, to) + (link.row ? ` (${network.survey.rowName ?? "row"} ${link.row})` : "");
    add(from, to, ["closed"], what);
    add(to, from, link.twoWay ? ["closed"] : ["closed", "one-way"], what);
  }
  return steps;
}

/** The forbidden steps on a way that has the fewest, all of the allowed kinds. Null if there is no such way. */
function fewestObstacles(
  steps: readonly Step[][],
  source: number,
  target: number,
  allowed: readonly Obstacle[],
): Step[] | null {
  const reachedBy = new Map<number, Step | null>([[source, null]]);
  for (let round = [source]; round.length > 0 && !reachedBy.has(target);) {
    const forbidden: Step[] = [];
    const take = (step: Step): void => {
      if (reachedBy.has(step.to)) return;
      reachedBy.set(step.to, step);
      round.push(step.to);
    };
    for (const node of round) {
      for (const step of steps[node]) {
        if (step.obstacles.length === 0) take(step);
        else if (step.obstacles.every((kind) => allowed.includes(kind))) forbidden.push(step);
      }
    }
    round = [];
    forbidden.forEach(take);
  }
  if (!reachedBy.has(target)) return null;
  const way: Step[] = [];
  for (let step = reachedBy.get(target); step; step = reachedBy.get(step.from)) way.push(step);
  return way.reverse().filter(({ obstacles }) => obstacles.length > 0);
}
