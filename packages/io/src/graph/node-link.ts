import { quote, quoteAll } from "@ivpf/text";
import type { Assembly } from "../assembly.js";
import { Fault, type Findings, Refusal } from "../findings.js";
import { END_PAIRS } from "../headings.js";
import { attributesOf, isList, isObject, type JsonObject, parseJson, textOf } from "../json.js";
import { Draft } from "./draft.js";
import { OWN_FORMAT, OWN_VERSION } from "./own-format.js";

/** Reads JSON that lists nodes and links: the project's own, networkx's, graphology's, or a bare list of arcs. */
export function readNodeLink(text: string, assembly: Assembly): void {
  const { findings } = assembly;
  const parsed = parseJson(text);
  if (isList(parsed) && parsed.length === 0) throw new Refusal("empty", "There are no arcs.");
  const graph: JsonObject = isObject(parsed) ? parsed : { arcs: parsed };
  const own = graph.format === OWN_FORMAT;
  if (own) checkVersion(graph.version);
  findings.understand("Format", own ? `ivpf JSON, version ${OWN_VERSION}` : "node-link JSON");

  const draft = new Draft(assembly);
  const linksKey = linksKeyOf(graph);
  const undirected = isUndirected(graph);
  eachItem(graph, "nodes", findings, (item, place, position) => {
    const node = isObject(item) ? item : { id: item };
    const id = idOf(node.id ?? node.key ?? nameOrPosition(node, graph[linksKey], position), '"id"');
    draft.addNode(id, attributesOf(node), place);
  });
  eachItem(graph, linksKey, findings, (item, place) => {
    if (!isObject(item))
      throw new Fault("bad-graph", 'An arc must be an object with "from", "to" and "cost".');
    const [from, to] = endKeysOf(item);
    const twoWay = flag(item, "undirected") ?? !(flag(item, "directed") ?? !undirected);
    draft.addLink(
      { from: idOf(item[from], `"${from}"`), to: idOf(item[to], `"${to}"`), twoWay, place },
      attributesOf(item),
    );
  });

  draft.finish({ lenient: own });
}

function checkVersion(version: unknown): void {
  const number = typeof version === "string" ? Number(version) : version;
  if (number === OWN_VERSION) return;
  if (typeof number === "number" && number > OWN_VERSION) {
    const why = `The file is in version ${number} of the format, and this release reads up to version ${OWN_VERSION}. Upgrade ivpf to read it.`;
    throw new Refusal("newer-version", why);
  }
  throw new Refusal("bad-graph", `The file needs "version": ${OWN_VERSION}.`);
}

function endKeysOf(link: JsonObject): readonly [from: string, to: string] {
  const has = (key: string): boolean => key in link;
  return (
    END_PAIRS.find((pair) => pair.every(has)) ?? END_PAIRS.find((pair) => pair.some(has)) ?? END_PAIRS[0]
  );
}

function linksKeyOf(graph: JsonObject): string {
  const keys = ["arcs", "links", "edges"].filter((key) => key in graph);
  if (keys.length === 1) return keys[0];
  if (keys.length > 1)
    throw new Refusal("bad-graph", `The JSON has ${quoteAll(keys)}, but may have only one of them.`);
  const found = Object.keys(graph).length > 0 ? `, only ${quoteAll(Object.keys(graph))}` : "";
  throw new Refusal("unknown-format", `The JSON has no list of "arcs", "links" or "edges"${found}.`);
}

/** networkx says `directed: false`, and graphology `options: { type: "undirected" }`. */
function isUndirected(graph: JsonObject): boolean {
  return (
    flag(graph, "directed") === false || (isObject(graph.options) && graph.options.type === "undirected")
  );
}

function flag(object: JsonObject, key: string): boolean | undefined {
  const value = object[key];
  if (value === undefined || value === null) return undefined;
  const text = textOf(value).toLowerCase();
  if (/^(true|false|0|1)$/.test(text)) return text === "true" || text === "1";
  throw new Refusal("bad-graph", `"${key}" is ${quote(textOf(value))}, but must be true or false.`);
}

function eachItem(
  graph: JsonObject,
  key: string,
  findings: Findings,
  read: (item: unknown, place: string, position: number) => void,
): void {
  const items = key === "nodes" ? (graph[key] ?? []) : graph[key];
  if (!isList(items)) throw new Refusal("bad-graph", `"${key}" must be a list.`);
  items.forEach((item, position) => {
    const place = `${key}[${position}]`;
    findings.tolerate(place, () => read(item, place, position));
  });
}

/** Nodes without ids are known by name or, as in d3, by their position in the list. */
function nameOrPosition(node: JsonObject, links: unknown, position: number): unknown {
  const first = isList(links) ? links[0] : undefined;
  const byPosition = isObject(first) && typeof first.source === "number" && typeof node.name === "string";
  return byPosition ? position : node.name;
}

function idOf(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) throw new Fault("missing-node", `${what} is missing.`);
  if (isList(value)) return `(${value.map((part) => idOf(part, what)).join(", ")})`; // A Python tuple.
  if (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  const why =
    typeof value === "number"
      ? "is too large a number to keep its digits. Put it in quotes"
      : "must be a text or a number";
  throw new Fault("bad-graph", `${what} ${why}.`);
}
