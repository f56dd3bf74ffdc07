import type { Comparison, Route, Verdict } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import type { Block, Line, Report } from "../report.js";
import { scoreSpan, toldApart } from "../scores.js";
import { settingBlocks } from "./setting-blocks.js";
import {
  ARCS,
  COST,
  costSpan,
  lettered,
  noteBlocks,
  ROUTE,
  ROUTE_HEADER,
  routeFields,
  sameRoute,
  SCORE,
  type ReportOptions,
} from "./parts.js";
import { RouteNames } from "./route-names.js";

const VERDICTS: Record<Verdict, Line> = {
  same: { tone: "faint", text: "same" },
  tied: "≠ tied",
  worse: { tone: "warning", text: "≠ worse" },
  dominated: { tone: "warning", text: "≠ a detour that the ranking rewards" },
  better: { tone: "warning", text: "≠ better than the unfinished search" },
};

/** The result of `compareRankings`: each ranking under both methods, with the routes lettered. */
export function comparisonReport(
  network: Network,
  comparisons: readonly Comparison[],
  options: Pick<ReportOptions, "avoid"> = {},
): Report {
  const avoided = settingBlocks(network, options.avoid);
  const rows = comparisons.flatMap(({ ranking, exact, dijkstra, verdict }) => [
    ["exact", null, ...routeFields(exact, ranking)],
    ["dijkstra", verdict, ...routeFields(dijkstra, ranking)],
  ]);
  return {
    blocks:
      comparisons.length > 0
        ? blocks(network, comparisons, avoided)
        : [{ paragraph: "No route was found." }, ...avoided],
    sheet: { header: ["method", "verdict", ...ROUTE_HEADER], rows },
  };
}

function blocks(network: Network, comparisons: readonly Comparison[], avoided: readonly Block[]): Block[] {
  const all = [...comparisons.map(({ exact }) => exact), ...comparisons.map(({ dijkstra }) => dijkstra)];
  const routes = all.filter((route, i) => all.findIndex((other) => sameRoute(route, other)) === i);
  const letter = (route: Route): string => lettered(routes.findIndex((other) => sameRoute(route, other)));
  const names = new RouteNames(network, routes);
  const [first] = routes;
  const paths = routes.map((route) => names.pathBeside(route, first));

  const choices = comparisons.map(({ ranking, exact, dijkstra, verdict }): Line[] => {
    const [exactScore, dijkstraScore] = toldApart(
      [exact, dijkstra].map((route) => scoreSpan(route, ranking)),
    );
    const choice: Line = exact.optimal
      ? letter(exact)
      : [`${letter(exact)} `, { tone: "warning", text: "(not proven)" }];
    return [ranking.name, choice, exactScore, letter(dijkstra), dijkstraScore, VERDICTS[verdict]];
  });
  const [from, to] = [first.path[0], first.path[first.arcs.length]].map((id) => names.node(id));
  const abbreviated = paths.some(({ stops }) => stops.includes("…"));
  return [
    { heading: `Routes from ${from} to ${to} under each ranking and method` },
    {
      columns: [
        { title: "Ranking" },
        { title: "Exact" },
        SCORE,
        { title: "Algorithm 1" },
        SCORE,
        { title: "Verdict", wraps: true },
      ],
      rows: choices,
    },
    {
      columns: [{ title: "" }, COST, ARCS, ROUTE],
      rows: routes.map((route, i) => [
        lettered(i),
        costSpan(network, route),
        `${route.arcs.length}`,
        paths[i],
      ]),
    },
    ...(abbreviated
      ? [{ paragraph: { tone: "faint", text: "A stretch shown as … follows route A." } } as const]
      : []),
    { paragraph: summary(comparisons, letter) },
    ...avoided,
    ...noteBlocks(
      comparisons.map(({ exact }) => exact),
      (indices) => indices.map((i) => comparisons[i].ranking.name).join(", "),
    ),
    ...names.footnote(),
  ];
}

function summary(comparisons: readonly Comparison[], letter: (route: Route) => string): Line {
  const choosers = new Map<string, string[]>();
  for (const { ranking, exact } of comparisons) {
    choosers.set(letter(exact), [...(choosers.get(letter(exact)) ?? []), ranking.name]);
  }
  const misses = comparisons.filter(({ verdict }) => verdict === "worse" || verdict === "dominated").length;
  const methods =
    misses > 0 ? ` Algorithm 1 misses the best route under ${misses} of the ${comparisons.length}.` : "";
  if (choosers.size === 1) return [{ tone: "good", text: "The rankings agree" }, ` on route A.${methods}`];
  const camps = [...choosers].map(([route, rankings]) => `${route} by ${rankings.join(", ")}`);
  return [{ tone: "warning", text: "The rankings disagree." }, ` Chosen: ${camps.join("; ")}.${methods}`];
}
