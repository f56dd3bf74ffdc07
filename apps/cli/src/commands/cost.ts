import { judge, rankRoute, shortestPath, type Avoid } from "@ivpf/dijkstra";
import type { Network, Walk } from "@ivpf/graph";
import { builtInRankings, rankingNamed, rankingUnder } from "@ivpf/ranking";
import { costReport, type Appraisal } from "@ivpf/report";
import type { Command } from "commander";
import { drawFigure } from "../figure.js";
import { figureFlags, flag, limitFlags, networkCommand, tableFlags, type QueryFlags } from "../flags.js";
import { show } from "../output.js";
import { prepareSearch, type Search } from "../query.js";

export function costCommand(): Command {
  return networkCommand("cost", {
    summary: "the cost of your own route, beside the best",
    description:
      "Work out the cost and scores of the route through the given nodes, and set it beside the best route " +
      "between its ends. Among parallel arcs it takes those that suit the route best.",
    flags: { Search: [flag.ranking(), ...limitFlags()], Output: [...tableFlags(), ...figureFlags()] },
    examples: ["cost examples/paper.csv 1 3 4 6", "cost examples/paper.csv 1 2 5 6 --avoid-arc 2,5 --json"],
  })
    .argument("<nodes...>", "the nodes of the route, in order")
    .action(run);
}

async function run(file: string, path: string[], flags: QueryFlags): Promise<void> {
  const { locator, options } = await prepareSearch(file, flags);
  const ids = path.map((name) => locator.locate(name));
  const { network } = locator;
  const appraisal = appraise(network, ids, options);
  const { route, best, verdict } = appraisal;
  const scores = builtInRankings
    .map((ranking) => rankingUnder(ranking, network.algebra))
    .map((ranking) => ({
      ranking: ranking.name,
      route: ranking.score(route.cost, route.additive),
      best: best && ranking.score(best.cost, best.additive),
    }));

  const key = { route: "your route", rival: "the best route" };
  await drawFigure(
    network,
    { route, rival: verdict === "same" ? null : best, key, avoid: options.avoid },
    flags,
  );
  const report = () => costReport(network, appraisal, options);
  await show({ json: { ...appraisal, scores }, report, notes: best?.notes }, flags);
}

function appraise(network: Network, path: readonly string[], options: Search["options"]): Appraisal {
  const given = rankRoute(network, path, options);
  const best = shortestPath(network, path[0], path[path.length - 1], options);
  if (!best) return { route: given, best, verdict: null };

  // Under `auto`, the best route settles the ranking for both.
  const ranking = rankingUnder(options.ranking ?? rankingNamed(best.ranking), network.algebra);
  const route = given.ranking === best.ranking ? given : rankRoute(network, path, { ranking });
  const verdict = judge(route, best, ranking);
  // `judge` takes a proven route to be unbeatable, but one that keeps off nothing can beat it fairly.
  return {
    route,
    best,
    verdict: verdict === "dominated" && trespasses(route, options.avoid) ? "better" : verdict,
  };
}

function trespasses({ path, arcs }: Walk, avoid: Required<Avoid>): boolean {
  return path.some((node) => avoid.nodes.includes(node)) || arcs.some((arc) => avoid.arcs.includes(arc));
}
