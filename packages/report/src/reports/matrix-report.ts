import type { MatrixRow, Route } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import type { Ranking } from "@ivpf/ranking";
import { printable } from "@ivpf/text";
import { displayWidth } from "../display-width.js";
import { lazily, type Block, type Field, type Line, type Report } from "../report.js";
import { rankingOf, scoreSpan } from "../scores.js";
import { settingBlocks } from "./setting-blocks.js";
import {
  ARCS,
  COST,
  costSpan,
  ROUTE,
  ROUTE_HEADER,
  routeFields,
  SCORE,
  type ReportOptions,
} from "./parts.js";
import { RouteNames } from "./route-names.js";

/** The result of `matrix`, a row a pair. It takes each pair only as it is rendered, and keeps none. */
export function matrixReport(
  network: Network,
  pairs: Iterable<MatrixRow>,
  options: ReportOptions = {},
): Report {
  let ranking: Ranking | undefined;
  let rankingName: string | undefined;
  const rankingFor = (route: Route): Ranking | undefined => {
    if (route.ranking !== rankingName)
      [ranking, rankingName] = [rankingOf(network, route, options.ranking), route.ranking];
    return ranking;
  };

  function* blocks(): Generator<Block> {
    const names = new RouteNames(network);
    const width = network.nodes.reduce(
      (most, id) => Math.max(most, displayWidth(printable(names.node(id)))),
      0,
    );
    const tally = { pairs: 0, routes: 0, proven: 0 };
    function* rows(): Generator<Line[]> {
      for (const { from, to, route } of pairs) {
        const ends = [names.node(from), names.node(to)];
        tally.pairs++;
        if (!route) {
          yield [...ends, "", "", "", { tone: "faint", text: "no route" }];
          continue;
        }
        tally.routes++;
        if (route.optimal) tally.proven++;
        const doubt = route.method === "exact" && !route.optimal;
        const path: Line = doubt
          ? [names.path(route), " ", { tone: "warning", text: "(not proven)" }]
          : names.path(route);
        yield [
          ...ends,
          scoreSpan(route, rankingFor(route)),
          costSpan(network, route),
          `${route.arcs.length}`,
          path,
        ];
      }
    }
    // Long routes come late in a large network's table, and have longer scores and costs.
    const [score, cost] = network.nodeCount > 10 ? [11, 44] : [7, 36];
    const ends = ["From", "To"].map((title) => ({ title, width }));
    yield {
      columns: [...ends, { ...SCORE, width: score }, { ...COST, width: cost }, ARCS, ROUTE],
      rows: rows(),
    };
    yield { paragraph: summary(tally, rankingName) };
    yield* settingBlocks(network, options.avoid);
    yield* names.footnote();
  }

  function* fields(): Generator<Field[]> {
    const blanks = ROUTE_HEADER.slice(2).map(() => null);
    for (const { from, to, route } of pairs)
      yield route ? routeFields(route, rankingFor(route)) : [from, to, ...blanks];
  }

  return { blocks: lazily(blocks), sheet: { header: ROUTE_HEADER, rows: lazily(fields) } };
}

function summary(
  { pairs, routes, proven }: Record<"pairs" | "routes" | "proven", number>,
  ranking?: string,
): string {
  if (routes === 0) return "No pair has a route.";
  const share = proven === routes ? "all" : proven === 0 ? "none" : proven;
  return `Pairs with a route: ${routes} of the ${pairs} listed, ${share} proven best under ${ranking}.`;
}
