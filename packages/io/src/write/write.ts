import type { Network } from "@ivpf/graph";
import { quote } from "@ivpf/text";
import type { Note, WriteFormat, Writing } from "../types.js";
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
  const writing = write(network, FORMATS[format]);
  if (format !== "dot") return writing;
  const note = { code: "write-only", message: "DOT is for drawing, and cannot be read back." };
  return { ...writing, notes: [...writing.notes, note] };
}

export function write(network: Network, format: Format): Writing {
  const lost = (format.losses?.(network) ?? []).map(([code, what]) => ({
    code,
    message: `${format.name} cannot hold ${what}. Write JSON to keep everything.`,
  }));
  return {
    chunks: { [Symbol.iterator]: () => chunked(format.lines(network)) },
    notes: [...lost, ...forbiddenCharacters(network, format)],
  };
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
