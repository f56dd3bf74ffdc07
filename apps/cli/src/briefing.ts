import type { Route } from "@ivpf/dijkstra";
import { renderBriefing, type BriefingOptions } from "@ivpf/report";
import { basename } from "node:path";
import type { OutputFlags } from "./flags.js";
import { print } from "./output.js";
import type { Query } from "./query.js";

/** Prints the page that `--format html` stands for in the commands about one route. */
export async function printBriefing(
  file: string,
  { network, options }: Query,
  { route, ...found }: Pick<BriefingOptions, "sensitivity" | "arcs" | "rivals"> & { readonly route: Route },
  { title = file === "-" ? undefined : basename(file), precision }: OutputFlags,
): Promise<void> {
  await print([await renderBriefing(network, route, { ...options, ...found, title, precision })]);
}
