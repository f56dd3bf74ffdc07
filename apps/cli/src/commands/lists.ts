import { alternatives, tradeoffs, type RouteList } from "@ivpf/dijkstra";
import { alternativesReport, renderGeoJson, tradeoffsReport } from "@ivpf/report";
import { Option, type Command } from "commander";
import { numberFrom, wholeNumber } from "../arguments.js";
import { drawFigure } from "../figure.js";
import { figureFlags, flag, limitFlags, networkCommand, tableFlags, type QueryFlags } from "../flags.js";
import { show } from "../output.js";
import { failWithoutRoute, prepareQuery, type Query } from "../query.js";
import { note } from "../terminal.js";

export function alternativesCommand(): Command {
  const count = new Option("--count <k>", "how many routes to list").argParser(wholeNumber(1)).default(3);
  const overlap = new Option(
    "--overlap <share>",
    "the most that a route may share with an earlier one, from 0 to 1",
  );
  return networkCommand("alternatives", {
    summary: "the best few routes, in order",
    description: "List the best routes between two nodes, in order. None visits a node twice.",
    flags: {
      Search: [
        flag.from(),
        flag.to(),
        count,
        overlap.argParser(numberFrom(0, 1)),
        flag.ranking(),
        ...limitFlags(),
      ],
      Output: [...tableFlags("geojson"), ...figureFlags()],
    },
    examples: [
      "alternatives examples/paper.csv --count 6",
      "alternatives examples/paper.csv --overlap 0",
      "alternatives examples/paper.csv --avoid-arc 2,5 --format markdown",
    ],
  }).action(async (file: string, flags: QueryFlags & { count: number; overlap?: number }) => {
    const query = await prepareQuery(file, flags);
    const list = alternatives(query.network, query.from, query.to, {
      ...query.options,
      count: flags.count,
      overlap: flags.overlap,
    });
    await showList(query, list, alternativesReport, flags);
    const { length } = list.routes;
    if (list.complete && length < flags.count && !flags.json) {
      const only = length === 1 ? "There is only this one route." : `There are only these ${length} routes.`;
      note(flags.overlap === undefined ? only : "No other route keeps to that overlap with each of these.");
    }
  });
}

export function tradeoffsCommand(): Command {
  return networkCommand("tradeoffs", {
    summary: "every route that some sensible ranking could choose",
    description:
      "List every route that no other beats in all four bounds of its cost, one for each distinct cost. " +
      "The ranking only puts them in order.",
    flags: {
      Search: [flag.from(), flag.to(), flag.ranking(), ...limitFlags()],
      Output: [...tableFlags("geojson"), ...figureFlags()],
    },
    examples: ["tradeoffs examples/paper.csv", "tradeoffs examples/four-nodes.csv --format csv"],
  }).action(async (file: string, flags: QueryFlags) => {
    const query = await prepareQuery(file, flags);
    await showList(
      query,
      tradeoffs(query.network, query.from, query.to, query.options),
      tradeoffsReport,
      flags,
    );
  });
}

async function showList(
  query: Query,
  list: RouteList,
  report: typeof alternativesReport,
  flags: QueryFlags,
): Promise<void> {
  const { network, options } = query;
  const { routes, complete } = list;
  if (routes.length === 0) return failWithoutRoute(query, flags, { routes, complete });

  const key = { route: "route 1", rival: "route 2" };
  await drawFigure(network, { route: routes[0], rival: routes[1], key, avoid: options.avoid }, flags);
  const { notes } = routes[0];
  const geojson = () => renderGeoJson(network, routes);
  await show(
    {
      json: { routes, complete, ...query.locator.joined },
      geojson,
      report: () => report(network, list, options),
      notes,
    },
    flags,
  );
}
