import { quote } from "@ivpf/text";
import { lineAt } from "../../bytes/decode.js";
import { Fault, Refusal } from "../../common/findings.js";
import { LIMITS, MAX_DEPTH, tooDeep, tooMany } from "../../common/limits.js";

export type JsonObject = Readonly<Record<string, unknown>>;

/** An arc in the project's own format is an object and its cost three more; nodes need the rest. */
const MOST_CONTAINERS = 6 * LIMITS.arcs;
const LONGEST_LIST = 2 * LIMITS.arcs;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function parseJson(text: string): unknown {
  const { repeatedKey, strict } = screen(text);
  let value: unknown;
  try {
    value = JSON.parse(strict);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const why = message.replace(/( in JSON)? at position.*| is not valid JSON$/, "").replace(/\s+/g, " ");
    throw new Refusal(
      "bad-json",
      `The JSON is broken: ${why}.`,
      position && lineAt(strict, Number(position)),
    );
  }
  if (repeatedKey) throw repeatedKey;
  return value;
}

/**
 * Refuses what would exhaust `JSON.parse`, and finds a repeated key, of which it would keep only the last.
 * In the `strict` text, the NaN and Infinity that Python writes have become null.
 */
function screen(text: string): { repeatedKey?: Refusal; strict: string } {
  let [strict, copied] = ["", 0];
  const open: { keys: Set<string> | undefined; length: number }[] = [];
  let [containers, stringStart, stringEnd] = [0, 0, 0];
  let repeatedKey: Refusal | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const inner = open[open.length - 1];
    if (character === '"') {
      stringStart = ++at;
      while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
      stringEnd = at;
    } else if (character === "{" || character === "[") {
      if (open.push({ keys: undefined, length: 1 }) > MAX_DEPTH) throw tooDeep(lineAt(text, at));
      if (++containers > MOST_CONTAINERS) throw tooMany("JSON object", MOST_CONTAINERS);
    } else if (character === "}" || character === "]") {
      open.pop();
    } else if (character === "N" || character === "I") {
      const [word] = /^(NaN|Infinity)/.exec(text.slice(at, at + 8)) ?? [];
      if (word === undefined) continue;
      strict += `${text.slice(copied, text[at - 1] === "-" ? at - 1 : at)}null`;
      copied = at + word.length;
      at = copied - 1;
    } else if (character === "," && inner) {
      if (++inner.length > LONGEST_LIST) throw tooMany("list item", LONGEST_LIST);
    } else if (character === ":" && inner && !repeatedKey) {
      const key = text.slice(stringStart, stringEnd);
      if (inner.keys?.has(key)) {
        repeatedKey = new Refusal(
          "bad-json",
          `${quote(key)} is given twice in one object.`,
          lineAt(text, at),
        );
      }
      (inner.keys ??= new Set()).add(key);
    }
  }
  return { repeatedKey, strict: strict + text.slice(copied) };
}

/** An object's values as the texts that a table would hold: "mu" is "[0, 1]" in `{ cost: { mu: [0, 1] } }`. */
export function attributesOf(
  object: JsonObject,
  prefix = "",
  except: readonly string[] = [],
): [name: string, text: string][] {
  const attributes: [string, string][] = [];
  for (const name of Object.keys(object)) {
    if (except.includes(name)) continue;
    const value = object[name];
    if (isObject(value)) {
      const isWrapper = /^(attributes|data|properties|tags|cost|value|weight|position)$/i.test(name);
      for (const inner of attributesOf(value, isWrapper ? prefix : `${prefix}${name} `))
        attributes.push(inner);
    } else if (value !== null) attributes.push([prefix + name, textOf(value)]);
  }
  return attributes;
}

export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  return isList(value) ? `[${value.map(textOf).join(", ")}]` : JSON.stringify(value);
}

/** A node's id. `what` says where it stands, for messages. */
export function idOf(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  if (value === undefined || value === null) throw new Fault("missing-node", `"${what}" is missing.`);
  if (isList(value)) return `(${value.map((part) => idOf(part, what)).join(", ")})`; // A Python tuple.
  if (isObject(value) && "id" in value) return idOf(value.id, what); // d3 puts the node itself there.
  const why =
    typeof value === "number"
      ? "is too large a number to keep its digits. Put it in quotes"
      : "must be a text or a number";
  throw new Fault("bad-graph", `"${what}" ${why}.`);
}

export function isGeoJson(json: unknown): json is JsonObject {
  const isKind =
    isObject(json) && typeof json.type === "string" && !["arcs", "links", "edges"].some((key) => key in json);
  return isKind && /^(Feature(Collection)?|GeometryCollection|(Multi)?LineString)$/.test(json.type as string);
}
