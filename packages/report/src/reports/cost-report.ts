import type { RankedWalk, Route, Verdict } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import { builtInRankings, rankingUnder, type Ranking } from "@ivpf/ranking";
import type { Block, Line, Report } from "../report.js";
import { rankingOf, scoreSpan, toldApart } from "../scores.js";
import { settingBlocks } from "./setting-blocks.js";
import { ARCS, COST, costSpan, noteBlocks, ROUTE, ROUTE_HEADER, routeFields, SCORE } from "./parts.js";
import type { ReportOptions } from "./parts.js";
import { RouteNames } from "./route-names.js";

export interface Appraisal {
  /** The user's own route, from `rankRoute`. */
  readonly route: RankedWalk;
  /** The best route between the same nodes under the same ranking, if the search found any. */
  readonly best: Route | null;
  /** How the one stands beside the other, from `judge`. */
  readonly verdict: Verdict | null;
}

/** A given route beside the best route, if there is one, with both scored by every ranking. */
export function costReport(network: Network, appraisal: Appraisal, options: ReportOptions = {}): Report {
  const { route: own, best, verdict } = appraisal;
  const ranking = rankingOf(network, own, options.ranking);
  const routes = best ? [own, best] : [own];
  const titles = ["Yours", best?.optimal ? "Best" : "Best found"].slice(0, routes.length);
  // Another ranking may have another winner: these are only the same two routes, scored again.
  const rescoredTitles = titles.map((title, i) => (i === 0 ? title : `${title} under ${own.ranking}`));
  const names = new RouteNames(network, routes);
  const scores = toldApart(routes.map((route) => scoreSpan(route, ranking)));
  const others = builtInRankings
    .filter(({ name }) => name !== own.ranking)
    .map((other) => rankingUnder(other, network.algebra));
  const rescored = (route: RankedWalk, other: Ranking): RankedWalk => {
    const { path, arcs, cost, additive } = route;
    return { path, arcs, cost, additive, ranking: other.name, score: other.score(cost, additive) };
  };

  const blocks: Block[] = [
    {
      columns: [{ title: "" }, SCORE, COST, ARCS, ROUTE],
      rows: routes.map((route, i) => [
        titles[i],
        scores[i],
        costSpan(network, route),
        `${route.arcs.length}`,
        names.path(route),
      ]),
    },
    { paragraph: best && verdict ? sentence(verdict, best) : "The search found no route to set beside it." },
    ...settingBlocks(network, options.avoid),
    {
      columns: [{ title: "Other rankings" }, ...rescoredTitles.map((title) => ({ ...SCORE, title }))],
      rows: others.map((other) => [
        other.name,
        ...toldApart(routes.map((route) => scoreSpan(rescored(route, other), other))),
      ]),
    },
    ...noteBlocks(best ? [best] : []),
    ...names.footnote(),
  ];
  const rows = routes.flatMap((route, i) => {
    const which = i === 0 ? "yours" : "best";
    return [
      [which, ...routeFields(route, ranking)],
      ...others.map((other) => [which, ...routeFields(rescored(route, other), other)]),
    ];
  });
  return { blocks, sheet: { header: ["route", ...ROUTE_HEADER], rows } };
}

function sentence(verdict: Verdict, best: Route): Line {
  const opening = `Under ${best.ranking}, your route `;
  const theBest = best.optimal ? "the best" : "the best found";
  switch (verdict) {
    case "same":
      return [opening, { tone: "good", text: `is ${theBest}` }, "."];
    case "tied":
      return [opening, { tone: "good", text: `ties with ${theBest}` }, "."];
    case "worse":
      return [opening, { tone: "warning", text: `is worse than ${theBest}` }, "."];
    case "dominated":
      return [
        opening,
        { tone: "warning", text: "is a detour that the ranking wrongly rewards" },
        ": another route is cheaper or equal in all four bounds.",
      ];
    case "better":
      return best.optimal
        ? `${opening}is better than any that the search was allowed to take.`
        : `${opening}is better than any that the search found before it stopped.`;
  }
}
