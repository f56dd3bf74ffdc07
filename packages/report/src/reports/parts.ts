import type { Avoid, RankedWalk, Route } from "@ivpf/dijkstra";
import type { Network, Walk } from "@ivpf/graph";
import type { Ivpfn } from "@ivpf/numbers";
import type { Ranking } from "@ivpf/ranking";
import type { Block, Column, Cost, Field } from "../report.js";

export interface ReportOptions {
  /** The ranking that scored the routes. Only a ranking of your own need be given. */
  readonly ranking?: Ranking;
  /** What the search was told to avoid, for the report to say. */
  readonly avoid?: Avoid;
}

export const SCORE: Column = { title: "Score", align: "right" };
export const COST: Column = { title: "Cost" };
export const ARCS: Column = { title: "Arcs", align: "right" };
export const ROUTE: Column = { title: "Route", wraps: true };

export function costSpan(
  { algebra }: Network,
  { arcs, cost, additive }: Pick<Walk, "cost" | "additive"> & Partial<Walk>,
): Cost {
  // One arc's cost is shown as it was given, untouched by the trip through logarithms.
  return arcs?.length === 1 ? { cost } : { cost, additive, algebra };
}

/** The notes on some routes, each said once. One that concerns only a few says which, by `subject`. */
export function noteBlocks(
  routes: readonly Pick<Route, "notes">[],
  subject?: (indices: number[]) => string,
): Block[] {
  const concerned = new Map<string, number[]>();
  routes.forEach(({ notes }, i) => {
    for (const { message } of notes) {
      if (!concerned.has(message)) concerned.set(message, []);
      concerned.get(message)?.push(i);
    }
  });
  return [...concerned].map(([message, indices]) => {
    const text = subject && indices.length < routes.length ? `Note on ${subject(indices)}:` : "Note:";
    return { paragraph: [{ tone: "warning", text }, ` ${message}`] };
  });
}

export function sameRoute(a: Walk, b: Walk): boolean {
  return a.arcs.length === b.arcs.length && a.arcs.every((arc, i) => arc === b.arcs[i]);
}

export const COST_HEADER = ["mu_lower", "mu_upper", "nu_lower", "nu_upper"];

export function costFields({ mu, nu }: Ivpfn): Field[] {
  return [mu[0], mu[1], nu[0], nu[1]];
}

/** Every route has the same columns in CSV, whichever report it is in. */
export const ROUTE_HEADER = [
  "from",
  "to",
  "ranking",
  "score",
  "sort_key",
  ...COST_HEADER,
  "optimal",
  "arc_count",
  "path",
  "arcs",
];

export function routeFields(route: RankedWalk & { readonly optimal?: boolean }, ranking?: Ranking): Field[] {
  const { path, arcs, additive, score } = route;
  return [
    path[0],
    path[path.length - 1],
    route.ranking,
    score,
    { full: ranking ? ranking.order.key(additive) : score },
    ...costFields(route.cost),
    route.optimal ?? null,
    { full: arcs.length },
    path.join(" -> "),
    arcs.join(" "),
  ];
}

/** A to Z, then AA, AB and so on. */
export function lettered(index: number): string {
  return (index >= 26 ? lettered(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
