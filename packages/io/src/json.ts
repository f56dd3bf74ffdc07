import { quote } from "@ivpf/text";
import { lineAt } from "./decode.js";
import { Refusal } from "./findings.js";
import { LIMITS, MAX_DEPTH, tooDeep, tooMany } from "./limits.js";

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
  const repeatedKey = survey(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const why = message.replace(/( in JSON)? at position.*| is not valid JSON$/, "").replace(/\s+/g, " ");
    throw new Refusal("bad-json", `The JSON is broken: ${why}.`, position && lineAt(text, Number(position)));
  }
  if (repeatedKey) throw repeatedKey;
  return value;
}

/** Refuses what would exhaust `JSON.parse`, and finds a repeated key, of which it would keep only the last. */
function survey(text: string): Refusal | undefined {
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
  return repeatedKey;
}

/** An object's values as the texts that a table would hold: "mu" is "[0, 1]" in `{ cost: { mu: [0, 1] } }`. */
export function attributesOf(object: JsonObject, prefix = ""): [name: string, text: string][] {
  const attributes: [string, string][] = [];
  for (const name of Object.keys(object)) {
    const value = object[name];
    if (isObject(value)) {
      const isWrapper = /^(attributes|data|properties|cost|value|weight|position)$/i.test(name);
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
