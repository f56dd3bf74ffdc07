import type { Note, Remedy } from "@ivpf/io";
import type { Per } from "@ivpf/survey";
import { Option } from "commander";
import { numberFrom, oneOf, parseNames, parsePer, parseSum, parseWeights } from "./arguments.js";

export interface ReadFlags {
  readonly sheet?: string;
  readonly encoding?: string;
  readonly scale?: string;
  readonly weights?: ReadonlyMap<string, number>;
  readonly aggregate?: "average" | "geometric";
  readonly undirected?: boolean;
  readonly defaultCost?: string;
  readonly raters?: readonly string[];
  readonly costColumn?: string;
  readonly direction?: string;
  readonly rules?: string;
  readonly per?: Per;
  readonly nodes?: string;
  readonly snap?: number;
  readonly rung?: number;
  readonly sum?: string;
}

export function algebraFlags(): Option[] {
  return [
    new Option("--rung <q>", "the rung of the costs: 1, 2 (the default), 3 or any above 1").argParser(
      numberFrom(1, 1e6),
    ),
    new Option(
      "--sum <name>",
      "algebraic (the default), einstein, hamacher:γ, frank:s, dombi:p or aczel-alsina:p",
    ).argParser(parseSum),
  ];
}

export function readFlags(): Option[] {
  return [
    new Option("--undirected", "make each row a two-way link"),
    new Option("--default-cost <cost>", 'the cost of arcs that have none, such as "medium"'),
    new Option("--scale <file>", "your own words for costs"),
    new Option("--weights <list>", "weights of raters or criteria, as safety=2,delay=1").argParser(
      parseWeights,
    ),
    new Option("--aggregate <mean>", "how ratings combine: average (the default) or geometric").argParser(
      oneOf("average", "geometric"),
    ),
    new Option("--raters <columns>", "the columns that each hold a rater's costs, as P,Q").argParser(
      parseNames,
    ),
    new Option("--cost-column <name>", 'the column that holds the costs, or "none"'),
    new Option("--direction <column>", "a column that says which links are one-way: yes, no or -1"),
    new Option("--rules <file>", "rate the links by their attributes"),
    new Option("--per <name=unit>", "make each cost one for so much length, as length=1000").argParser(
      parsePer,
    ),
    new Option("--nodes <file>", "the nodes' labels and positions"),
    new Option("--snap <metres>", "join GeoJSON lines whose ends miss by this much (default: 1)").argParser(
      numberFrom(0),
    ),
    ...algebraFlags(),
    new Option("--sheet <name>", "the sheet of a workbook to read"),
    new Option("--encoding <name>", "the text encoding, such as windows-1250 (default: detected)"),
  ];
}

/** A reader's message, followed by the flags that would help. */
export function withFlags({ code, message, remedies = [] }: Note): string {
  const flags = remedies.map(asFlag).join(" or ");
  const sheet =
    code === "no-costs" ? " If the file is not such a sheet yet, run: ivpf convert FILE sheet.csv" : "";
  return flags ? `${message} (${flags})${sheet}` : message;
}

function asFlag({ option, value }: Remedy): string {
  const flag = readFlags().find((it) => it.attributeName() === option);
  if (value === undefined)
    return flag?.flags.replace(/<(.*)>/, (_, name: string) => name.toUpperCase()) ?? option;
  return `${flag?.long} ${/^[\p{L}\p{N}_,.:=-]+$/u.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`}`;
}
