import type { Network } from "@ivpf/graph";
import { isRated } from "@ivpf/survey";
import { count, quote, quoteAll } from "@ivpf/text";
import type { Note, WriteFormat, Writing } from "../common/types.js";
import { csv } from "./csv.js";
import { dot } from "./dot.js";
import type { Format } from "./format.js";
import { graphml } from "./graphml.js";
import { json } from "./json.js";

const FORMATS: Readonly<Record<WriteFormat, Format>> = { csv, json, graphml, dot };
const CHUNK_LENGTH = 64 * 1024;

/** A network as the text of a file, with a note for whatever the format cannot hold. */
export function writeNetwork(network: Network, format: WriteFormat): Writing {
  if (!Object.hasOwn(FORMATS, format)) {
    throw new RangeError(
      `${quote(String(format))} is not a format. Choose from ${Object.keys(FORMATS).join(", ")}.`,
    );
  }
  const { holdsSurvey, holdsAlgebra, name } = FORMATS[format];
  if (network.algebra && !network.algebra.generator && (holdsSurvey ?? holdsAlgebra)) {
    throw new RangeError(
      `${name} names a network's sum, and so cannot hold one with a generator of your own. Write CSV.`,
    );
  }
  const writing = write(network, FORMATS[format]);
  if (format !== "dot") return writing;
  const note = { code: "write-only", message: "DOT is for drawing, and cannot be read back." };
  return { ...writing, notes: [...writing.notes, note] };
}

export function write(network: Network, format: Format): Writing {
  return {
    chunks: { [Symbol.iterator]: () => chunked(format.lines(network)) },
    notes: lossesIn(network, format),
  };
}

/** A note for each thing about a network that a format cannot hold. */
export function lossesIn(network: Network, format: Format): Note[] {
  const lost = [
    ...(format.losses?.(network) ?? []),
    ...(format.holdsSurvey ? [] : surveyLosses(network, format)),
  ];
  const notes = lost.map(([code, what]) => ({
    code,
    message: `${format.name} cannot hold ${what}. Write JSON to keep everything.`,
  }));
  return [...notes, ...forbiddenCharacters(network, format)];
}

function* surveyLosses(
  network: Network,
  { holdsAttributes, holdsAlgebra }: Format,
): Iterable<readonly [string, string]> {
  const { algebra } = network;
  if (algebra && !holdsAlgebra)
    yield ["algebra-lost", `that the costs are on rung ${algebra.rung}, under the sum ${algebra.sumName}`];
  if (network.terminals)
    yield ["terminals-lost", `that no route may pass through ${count(network.terminals.length, "node")}`];
  if (!isRated(network)) return;
  const { links, rules = [], per } = network.survey;
  const lost = [
    !holdsAttributes && links.attributes.length > 0 && `the attributes ${quoteAll(links.attributes, 4)}`,
    rules.length > 0 && "the rules",
    per && "that costs go by length",
    network.survey.space && Array.from(links).some(({ shape }) => shape) && "the links' shapes",
  ].filter((what) => typeof what === "string");
  if (lost.length > 0) yield ["survey-lost", lost.join(", nor ")];
}

function forbiddenCharacters(network: Network, { name, forbidden }: Format): Note[] {
  if (!forbidden) return [];
  for (const id of network.nodes) {
    const text = [id, network.node(id).label ?? ""].find((it) => it.search(forbidden) >= 0);
    if (text === undefined) continue;
    const message = `${name} cannot hold some characters, which are spelled out instead, as in ${quote(text)}. Write JSON to keep everything.`;
    return [{ code: "characters-escaped", message }];
  }
  return [];
}

function* chunked(lines: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}
