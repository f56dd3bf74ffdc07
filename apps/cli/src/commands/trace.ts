import { dijkstra, optimalityViolations } from "@ivpf/dijkstra";
import { sinks, type Network } from "@ivpf/graph";
import { traceReport } from "@ivpf/report";
import { Option, type Command } from "commander";
import { count } from "@ivpf/text";
import { wholeNumber } from "../arguments.js";
import { Failure } from "../failure.js";
import { drawFigure } from "../figure.js";
import { figureFlags, flag, networkCommand, tableFlags, type QueryFlags } from "../flags.js";
import { show } from "../output.js";
import { noRoute, prepareSearch } from "../query.js";

export function traceCommand(): Command {
  const to = new Option(
    "--to <node>",
    "where to stop (default: the only node that no arc leaves, or else nowhere)",
  );
  const maxRows = new Option("--max-rows <n>", "refuse a trace with more rows than this");
  return networkCommand("trace", {
    summary: "Algorithm 1 step by step, as in the paper",
    description:
      "Show each iteration of Algorithm 1 (the settled set, the cut, the scores and the choice), " +
      "then the predecessors and the check of Theorem 1.",
    flags: {
      Search: [flag.from(), to, flag.ranking("garg-m"), flag.avoid(), flag.avoidArc()],
      Output: [maxRows.argParser(wholeNumber(0)).default(2000), ...tableFlags(), ...figureFlags()],
    },
    examples: [
      "trace examples/paper.csv",
      "trace examples/paper.csv --format latex --precision 2 > trace.tex",
    ],
  }).action(run);
}

async function run(file: string, flags: QueryFlags & { readonly maxRows: number }): Promise<void> {
  const { locator, options } = await prepareSearch(file, flags);
  const from = locator.end("from", flags.from);
  const to = flags.to === undefined ? onlySink(locator.network) : locator.locate(flags.to);
  const { network } = locator;
  const tree = dijkstra(network, from, { ...options, to });
  const rows = tree.candidateCount();
  if (rows > flags.maxRows) {
    throw new Failure(
      `This trace would have ${count(rows, "row")} in ${count(tree.settled.length - 1, "iteration")}. ` +
        `To print it anyway, add --max-rows ${rows}; for just the answer, use "ivpf route --method dijkstra".`,
    );
  }

  const route = to === undefined ? null : tree.routeTo(to);
  const json = {
    from,
    to: to ?? null,
    ranking: tree.ranking.name,
    iterations: tree.iterations(),
    route,
    // Only JSON asks for this; the report makes the check itself.
    get violations() {
      return optimalityViolations(network, tree);
    },
  };
  const { avoid } = options;
  await drawFigure(network, { route, avoid }, flags);
  await show({ json, report: () => traceReport(network, tree, { to, avoid }), notes: route?.notes }, flags);
  if (to !== undefined && !route) throw noRoute({ network, from, to, options });
}

function onlySink(network: Network): string | undefined {
  const ends = sinks(network);
  return ends.length === 1 ? ends[0] : undefined;
}
