import { quote } from "@ivpf/text";
import { Refusal } from "../../common/findings.js";
import type { Graph } from "../graph.js";
import { type Element, walkXml } from "../xml.js";

const YES = /^\s*(true|1|directed)\s*$/i;
const NO = /^\s*(false|0|undirected)\s*$/i;

/** Reads GraphML. Namespaces and prefixes are ignored, and nested graphs are flattened. */
export function readGraphml(xml: string, graph: Graph): void {
  const { findings, facts } = graph;
  const keyNames = new Map<string, string>();
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** The attributes of each node and edge that is open. */
  const data = new Map<Element | undefined, Map<string, string>>();
  /** The keys under which yEd keeps its drawings. */
  const drawings = new Set<string | undefined>();
  let graphs = 0;

  function open(element: Element): void {
    const { name, parent, attributes, line } = element;
    if (!parent && name !== "graphml") {
      throw new Refusal("unknown-format", `This XML starts with ${quote(name)}, and is not GraphML.`, line);
    }
    if (!parent) findings.understand("Format", "GraphML");
    else if (parent.name === "graphml" && name === "key") {
      keyNames.set(attributes.id ?? "", keyName(element));
      if (attributes["yfiles.type"]) drawings.add(attributes.id);
      // This is how the project writes a cost, beside positions that are ready to draw.
      if (attributes.id === "mu_lower") facts.drawn = true;
      if (graphs > 0) throw new Refusal("bad-graph", "A key must stand before the graph that uses it.", line);
    } else if (parent.name === "graphml" && name === "graph" && ++graphs > 1) {
      throw new Refusal("bad-graph", "This is a second graph, but a file may hold only one.", line);
    } else if (parent.name === "graph" && name === "hyperedge") {
      findings.problem("bad-graph", "This is a hyperedge, but an arc joins just two nodes.", line);
    } else if (parent.name === "graph" && (name === "node" || name === "edge")) {
      data.set(element, new Map(defaults[name]));
    }
  }

  function close(element: Element): void {
    const { name, parent, attributes } = element;
    const own = data.get(element);
    if (own) {
      data.delete(element);
      if (name === "node") addNode(element, own);
      else addEdge(element, own);
    } else if (name === "data") {
      const key = attributes.key ?? "";
      const attribute = keyNames.get(key) ?? key;
      if (parent?.name === "graph" && attribute === "crs") facts.crs = contentOf(element);
      else if (parent?.name === "graph" && attribute === "ivpf_algebra") {
        const [rung, sum] = contentOf(element).split(/\s+/);
        graph.adopt({ rung: Number(rung), sum });
      } else if (!drawings.has(key)) data.get(parent)?.set(attribute, contentOf(element));
    } else if (name === "default" && parent?.name === "key") {
      const domain = parent.attributes.for ?? "all";
      for (const kind of ["node", "edge"] as const) {
        if (domain === kind || domain === "all") defaults[kind].set(keyName(parent), contentOf(element));
      }
      if (defaults.node.size + defaults.edge.size > 200) {
        throw new Refusal("too-large", "There are over 200 key defaults, the most that can be read.");
      }
    } else if (readDrawing(element, data.get(parent?.parent?.parent))) facts.drawn = true;
  }

  function addNode({ attributes: { id }, line }: Element, own: Map<string, string>): void {
    if (id === undefined) findings.problem("missing-node", 'The node has no "id".', line);
    else graph.addNode({ id }, line, own);
  }

  function addEdge({ attributes, parent, line }: Element, own: Map<string, string>): void {
    const { source: from, target: to } = attributes;
    if (from === undefined || to === undefined) {
      return findings.problem("missing-node", 'The edge needs a "source" and a "target".', line);
    }
    const directed = attributes.directed ?? parent?.attributes.edgedefault;
    if (directed === undefined) {
      findings.note(
        "direction-assumed",
        'The graph has no "edgedefault", so its edges were read as one-way.',
      );
    } else if (!YES.test(directed) && !NO.test(directed)) {
      return findings.problem("bad-graph", `${quote(directed)} says neither directed nor undirected.`, line);
    }
    graph.addEdge({ from, to, twoWay: NO.test(directed ?? ""), row: line, attributes: own });
  }

  walkXml(xml, { open, close });
  if (graphs === 0) throw new Refusal("empty", "There is no graph in the GraphML.");
}

function keyName({ attributes }: Element): string {
  return attributes["attr.name"] ?? attributes.id ?? "";
}

function contentOf({ text, attributes }: Element): string {
  return attributes["xml:space"] === "preserve" ? text : text.trim();
}

/** yEd keeps labels, places and arrowheads in a drawing, inside the data. Returns whether this was a place. */
function readDrawing({ name, attributes, text }: Element, own: Map<string, string> | undefined): boolean {
  if (!own) return false;
  if (/^(Node|Edge)Label$/.test(name) && text.trim() && !own.get("label")) own.set("label", text.trim());
  if (name === "Arrows") {
    const [back, ahead] = [attributes.source, attributes.target].map((head = "none") => head !== "none");
    own.set("arrows", back === ahead ? "both" : ahead ? "forward" : "backward");
  }
  if (name !== "Geometry" || own.has("x")) return false;
  own.set("x", attributes.x ?? "").set("y", attributes.y ?? "");
  return true;
}
