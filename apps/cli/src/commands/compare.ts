import { compareRankings } from "@ivpf/dijkstra";
import { builtInRankings, type Ranking } from "@ivpf/ranking";
import { comparisonReport } from "@ivpf/report";
import { Option, type Command } from "commander";
import { collect } from "../arguments.js";
import { drawFigure } from "../figure.js";
import { figureFlags, flag, limitFlags, networkCommand, tableFlags, type QueryFlags } from "../flags.js";
import { loadRanking } from "../load-ranking.js";
import { show } from "../output.js";
import { failWithoutRoute, prepareQuery } from "../query.js";

type Flags = Omit<QueryFlags, "ranking"> & { readonly ranking?: readonly string[] };

export function compareCommand(): Command {
  const ranking = new Option(
    "--ranking <name>",
    "one more ranking, such as hurwicz:0.3 or ./file.mjs; repeatable",
  );
  return networkCommand("compare", {
    summary: "every ranking under both methods, side by side",
    description:
      "Find the route under every built-in ranking, exactly and by Algorithm 1, and mark where they disagree.",
    flags: {
      Search: [flag.from(), flag.to(), ranking.argParser(collect), ...limitFlags()],
      Output: [...tableFlags(), ...figureFlags()],
    },
    examples: [
      "compare examples/four-nodes.csv",
      "compare examples/paper.csv --to 4 --ranking hurwicz:0.9 --format latex",
    ],
  }).action(run);
}

async function run(file: string, { ranking: names = [], ...flags }: Flags): Promise<void> {
  const rankings = new Set<Ranking>(builtInRankings);
  for (const added of await Promise.all([...new Set(names)].map(loadRanking))) if (added) rankings.add(added);
  const query = await prepareQuery(file, flags);
  const { network, from, to, options } = query;
  const comparisons = compareRankings(network, from, to, { ...options, rankings: [...rankings] });
  const json = { comparisons: comparisons.map((one) => ({ ...one, ranking: one.ranking.name })) };
  if (comparisons.length === 0) return failWithoutRoute(query, flags, json);

  // The figure shows the first disagreement between the methods, if there is one.
  const dispute = comparisons.find(({ verdict }) => verdict !== "same");
  const { exact, ranking } = dispute ?? comparisons[0];
  const key = { route: `exact, under ${ranking.name}`, rival: "Algorithm 1" };
  await drawFigure(network, { route: exact, rival: dispute?.dijkstra, key, avoid: options.avoid }, flags);
  const notes = comparisons.flatMap((one) => one.exact.notes);
  await show({ json, report: () => comparisonReport(network, comparisons, options), notes }, flags);
}
