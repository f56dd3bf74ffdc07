import { arcsBetween } from "@ivpf/graph";
import { sensitivityReport, summariseSensitivity } from "@ivpf/report";
import { Option, type Command } from "commander";
import { collect } from "../arguments.js";
import { endsOf } from "../avoid.js";
import { printBriefing } from "../briefing.js";
import { EXIT, Failure } from "../failure.js";
import { drawFigure } from "../figure.js";
import { figureFlags, flag, limitFlags, networkCommand, tableFlags, type QueryFlags } from "../flags.js";
import { findMargins } from "../margins.js";
import { show } from "../output.js";
import { failWithoutRoute, prepareQuery } from "../query.js";

export function sensitivityCommand(): Command {
  const arc = new Option(
    "--arc <a,b>",
    "an arc off the route to find the margin of; repeatable (default: all, up to 500 arcs)",
  );
  return networkCommand("sensitivity", {
    summary: "how sure the best route is, and what it rests on",
    description:
      "Say what would change the best route: each rule's word, each rater, and each arc's cost. " +
      "The most fragile come first, and Ctrl-C prints what has been found so far.",
    flags: {
      Search: [flag.from(), flag.to(), arc.argParser(collect), flag.ranking(), ...limitFlags()],
      Output: [...tableFlags(), ...figureFlags()],
    },
    examples: [
      "sensitivity examples/panel.csv",
      "sensitivity examples/town.geojson --rules examples/town-rules.csv --per length=1000 --from Station --to School",
    ],
  }).action(run);
}

async function run(file: string, flags: QueryFlags & { readonly arc?: readonly string[] }): Promise<void> {
  const query = await prepareQuery(file, flags);
  const { network, options } = query;
  const arcs = (flags.arc ?? []).flatMap((text) => arcsBetween(network, ...endsOf(network, text, "--arc")));
  const result = await findMargins(query, arcs);
  if (!result) return failWithoutRoute(query, flags, null);

  const rival = result.arcs.find(({ onRoute, instead }) => onRoute && instead)?.instead;
  const key = { route: "the best route", rival: "the first to take over" };
  await drawFigure(network, { route: result.route, rival, key, avoid: options.avoid }, flags);
  const json = { summary: summariseSensitivity(network, result), ...result, ...query.locator.joined };
  const notes = [{ message: json.summary }, ...result.route.notes, ...result.notes];
  if (flags.format === "html")
    await printBriefing(file, query, { route: result.route, sensitivity: result, arcs }, flags);
  else
    await show(
      { json, report: () => sensitivityReport(network, result, { ...options, arcs }), notes },
      flags,
    );
  if (!result.complete) throw new Failure("Stopped before all margins were found.", EXIT.interrupted);
}
