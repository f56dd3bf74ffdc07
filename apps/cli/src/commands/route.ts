import { shortestPath, type Route } from "@ivpf/dijkstra";
import { gargM } from "@ivpf/ranking";
import { renderGeoJson, routeReport } from "@ivpf/report";
import type { Command } from "commander";
import { printBriefing } from "../briefing.js";
import { drawFigure } from "../figure.js";
import { figureFlags, flag, limitFlags, networkCommand, tableFlags, type QueryFlags } from "../flags.js";
import { findMargins } from "../margins.js";
import { show } from "../output.js";
import { failWithoutRoute, prepareQuery, type Query } from "../query.js";

export function routeCommand(): Command {
  return networkCommand("route", {
    summary: "the best route between two nodes",
    description:
      "Find the best route between two nodes, with its cost, its score and whether it is proven best.",
    flags: {
      Search: [flag.from(), flag.to(), flag.ranking(), flag.method(), ...limitFlags()],
      Output: [...tableFlags("geojson"), ...figureFlags()],
    },
    examples: [
      "route examples/paper.csv",
      "route examples/paper.csv --from 1 --to 4 --method dijkstra",
      "route examples/paper.csv --ranking hurwicz:0.3 --avoid 5 --json",
      "route examples/paper.csv --svg figure.svg",
      "route examples/panel.csv --format html > report.html",
    ],
  }).action(run);
}

async function run(file: string, flags: QueryFlags): Promise<void> {
  const query = await prepareQuery(file, flags);
  const { network, from, to, options } = query;
  const route = shortestPath(network, from, to, { ...options, method: flags.method });
  if (!route) return failWithoutRoute(query, flags, null);

  await drawFigure(network, { route, avoid: options.avoid }, flags);
  if (flags.format === "html") {
    const sensitivity = await findMargins(query);
    return printBriefing(file, query, { route, sensitivity, rivals: rivals(query, route) }, flags);
  }
  const report = () =>
    routeReport(network, route, { ...options, rivals: flags.format === "csv" ? [] : rivals(query, route) });
  const geojson = () => renderGeoJson(network, [route]);
  await show({ json: { ...route, ...query.locator.joined }, report, geojson, notes: route.notes }, flags);
}

/** What Algorithm 1 would answer: under the route's ranking and, where `auto` has left Garg's M, under M too. */
function rivals({ network, from, to, options }: Query, route: Route): Route[] {
  if (route.method === "dijkstra") return [];
  const rankings = options.ranking ? [options.ranking] : [...new Set([route.ranking, gargM.name])];
  return rankings.flatMap(
    (ranking) => shortestPath(network, from, to, { ...options, ranking, method: "dijkstra" }) ?? [],
  );
}
