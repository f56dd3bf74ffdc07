import { judge, type Route } from "@ivpf/dijkstra";
import { routeAlong, type Network } from "@ivpf/graph";
import type { Ranking } from "@ivpf/ranking";
import { count } from "@ivpf/text";
import { ReportError } from "../errors.js";
import { explainVerdict } from "../explain-verdict.js";
import type { Block, Line, Report } from "../report.js";
import { rankingOf, scoreSpan } from "../scores.js";
import { avoidedBlocks } from "./avoided-blocks.js";
import { COST, costSpan, noteBlocks, ROUTE_HEADER, routeFields, sameRoute } from "./parts.js";
import type { ReportOptions } from "./parts.js";
import { LONGEST_SHORT_ROUTE, RouteNames } from "./route-names.js";

export interface RouteReportOptions extends ReportOptions {
  /** Algorithm 1's routes between the same nodes, under any rankings. The report says where they differ. */
  readonly rivals?: readonly Route[];
}

/** A route with its cost, its score and whether it is proven best; a short one also leg by leg. */
export function routeReport(network: Network, route: Route, options: RouteReportOptions = {}): Report {
  if (!route) {
    throw new ReportError(
      "There is no route to report. Check first for null, which means that a search found none.",
    );
  }
  const { rivals = [] } = options;
  const ranking = rankingOf(route, options.ranking);
  const names = new RouteNames(network, [route, ...rivals]);
  const { length } = route.arcs;
  const facts: [string, Line][] = [
    ["Route", [names.path(route), { tone: "faint", text: ` (${count(length, "arc")})` }]],
    ["Cost", costSpan(route)],
    [
      "Score",
      [scoreSpan(route, ranking), ` under ${route.ranking}`, { tone: "faint", text: " (lower is better)" }],
    ],
    ["Status", status(route)],
  ];
  return {
    blocks: [
      { facts },
      ...(length > 1 && length <= LONGEST_SHORT_ROUTE ? [legs(network, route, names, ranking)] : []),
      ...avoidedBlocks(network, options.avoid),
      ...noteBlocks([route]),
      ...rivals.flatMap((rival) => rivalBlocks(network, rival, route, names, ranking)),
      ...names.footnote(),
    ],
    sheet: { header: ROUTE_HEADER, rows: [routeFields(route, ranking)] },
  };
}

function status({ optimal, method }: Route): Line {
  if (optimal) return { tone: "good", text: "proven best" };
  const why = method === "dijkstra" ? "Algorithm 1 can miss the best route" : "the search stopped early";
  return [{ tone: "warning", text: "not proven best" }, `: ${why}`];
}

function legs(network: Network, route: Route, names: RouteNames, ranking?: Ranking): Block {
  const rows = route.arcs.map((arc, i): Line[] => {
    const soFar = routeAlong(network, route.path[0], route.arcs.slice(0, i + 1));
    const score = ranking
      ? [scoreSpan({ ...soFar, score: ranking.score(soFar.cost, soFar.additive) }, ranking)]
      : [];
    const leg = names.path({ path: route.path.slice(i, i + 2), arcs: [arc] });
    return [leg, { cost: network.arc(arc).cost }, costSpan(soFar), ...score];
  });
  const scores = ranking ? [{ title: "Score so far", align: "right" } as const] : [];
  return { columns: [{ title: "Leg" }, COST, { title: "Cost so far", optional: true }, ...scores], rows };
}

function rivalBlocks(
  network: Network,
  rival: Route,
  route: Route,
  names: RouteNames,
  ranking?: Ranking,
): Block[] {
  if (sameRoute(rival, route)) return [];
  const size = count(rival.arcs.length, "arc");
  const way =
    rival.arcs.length <= LONGEST_SHORT_ROUTE ? [names.path(rival), ` (${size})`] : [`a route of ${size}`];
  if (rival.ranking !== route.ranking || !ranking) {
    return [{ paragraph: [`Under ${rival.ranking}, Algorithm 1 would take `, ...way, " instead."] }];
  }
  const verdict = judge(rival, route, ranking);
  if (verdict === "tied") return [];
  return [
    {
      paragraph: [
        `${explainVerdict(verdict, rival, route, { network, ranking })} It would take `,
        ...way,
        ".",
      ],
    },
  ];
}
