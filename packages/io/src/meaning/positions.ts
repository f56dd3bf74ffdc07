import { createNetwork, type NodeInfo, type Nodes } from "@ivpf/graph";
import type { Point, Space, Survey } from "@ivpf/survey";
import { count, quoteAll } from "@ivpf/text";
import { Refusal } from "../common/findings.js";
import { fitsDegrees, flipped, lookLikeDegrees, spaceOfCrs } from "../common/space.js";
import { toNumber } from "../common/to-number.js";
import type { NodeList } from "../common/types.js";
import type { Attributes, Context, Facts } from "../formats/graph.js";

const NAMES = [
  "label",
  "name",
  "x",
  "y",
  "longitude",
  "lon",
  "lng",
  "long",
  "latitude",
  "lat",
  "pos",
] as const;
const TELLING = new Map<string, keyof Named>(NAMES.map((name) => [name, name]));

/** The attributes of a node that say what it is called and where it is. */
type Named = Partial<Record<(typeof NAMES)[number], string>>;

/** Works out where the nodes are, and whether that is on a map. On one, north is up. */
export class Positions {
  /** The nodes placed by a bare x and y, which may run either way. */
  readonly #bare: string[] = [];
  /** Where lines end, for nodes that have no position of their own. */
  readonly #ends = new Map<string, Point>();
  #geographic = false;

  /** A node with the label and position that its attributes give. */
  describe(node: NodeInfo, attributes: Attributes): NodeInfo {
    const named: Named = {};
    for (let at = 0; at < attributes.length; at++) {
      const name = TELLING.get(attributes[at][0]) ?? TELLING.get(attributes[at][0].toLowerCase());
      if (name) named[name] = attributes[at][1];
    }
    const { id, terminal } = node;
    const label = named.label ?? (named.name === id ? undefined : named.name);
    return { id, terminal, label, position: this.#positionIn(named, id) };
  }

  addEnds(ids: readonly string[], points: readonly Point[]): void {
    ids.forEach((id, end) => this.#ends.has(id) || this.#ends.set(id, points[end]));
  }

  settle(survey: Survey, context: Context & { readonly facts: Facts }): Survey {
    const { facts, options } = context;
    const { nodes } = survey;
    const space = facts.rated ? survey.space : this.#space(nodes, facts);
    const turns = space !== undefined && !facts.rated;
    let settled: Survey = {
      ...survey,
      space,
      crs: space === "plane" && facts.crs !== "unknown" ? (facts.crs ?? survey.crs) : undefined,
    };
    if ((turns && this.#bare.length > 0) || [...this.#ends.keys()].some((id) => !nodes.node(id).position)) {
      const bare = new Set(this.#bare);
      settled = changeNodes(settled, ({ id, position }) => ({
        position: position && turns && bare.has(id) ? flipped(position) : (position ?? this.#ends.get(id)),
      }));
    }
    return options.nodes ? withListed(settled, options.nodes, this.#ends.size > 0, context) : settled;
  }

  #positionIn(named: Named, id: string): Point | undefined {
    const bare = pointAt(named.x, named.y);
    if (bare) {
      this.#bare.push(id);
      return bare;
    }
    const mapped = pointAt(
      named.longitude || named.lon || named.lng || named.long,
      named.latitude || named.lat,
    );
    this.#geographic ||= mapped !== undefined;
    // In a networkx plot, y grows upward too.
    const plotted = named.pos?.match(/[^\s,()[\]]+/g);
    const position = mapped ?? pointAt(plotted?.[0], plotted?.[1]);
    return position && flipped(position);
  }

  #space(nodes: Nodes, { crs, drawn }: Facts): Space | undefined {
    if (drawn && crs === undefined && this.#bare.length > 0 && this.#ends.size === 0) return undefined;
    const points = [...this.#bare.map((id) => nodes.node(id).position as Point), ...this.#ends.values()];
    if (crs !== undefined) return points.every(fitsDegrees) ? spaceOfCrs(crs) : "plane";
    if (points.length === 0) return this.#geographic ? "degrees" : undefined;
    if (this.#ends.size > 0) return lookLikeDegrees(points) ? "degrees" : "plane";
    // No drawing is this far from its corner, but the grids of surveyors are.
    const projected = points.every(({ x, y }) => Math.abs(x) > 1e4 && Math.abs(y) > 1e5);
    return lookLikeDegrees(points) ? "degrees" : projected ? "plane" : undefined;
  }
}

function pointAt(xText = "", yText = ""): Point | undefined {
  const point = { x: toNumber(xText.trim()), y: toNumber(yText.trim()) };
  return Number.isFinite(point.x) && Number.isFinite(point.y) ? point : undefined;
}

function changeNodes(survey: Survey, change: (node: NodeInfo) => Partial<NodeInfo>): Survey {
  const nodes = survey.nodes.nodes
    .map((id) => survey.nodes.node(id))
    .map((node) => ({ ...node, ...change(node) }));
  return { ...survey, nodes: createNetwork([], { nodes }) };
}

/** The survey with the labels and positions of a list of nodes. Lines that have shapes stay on their own map. */
function withListed(survey: Survey, list: NodeList, hasShapes: boolean, { findings }: Context): Survey {
  const listed = new Map(list.nodes.map((node) => [node.id, node]));
  const strangers = [...listed.keys()].filter((id) => survey.nodes.indexOf(id) < 0);
  if (strangers.length === listed.size) {
    const why = `None of the listed nodes, ${quoteAll(strangers, 3)}, is in the network, whose nodes are ${quoteAll(survey.nodes.nodes, 3)}.`;
    throw new Refusal("unknown-node", why);
  }
  if (strangers.length > 0) {
    findings.note(
      "nodes-unused",
      `The list of nodes has ${count(strangers.length, "node")} that the network lacks: ${quoteAll(strangers, 5)}.`,
    );
  }
  const sameMap = list.space === survey.space;
  const moves = list.space !== undefined && (sameMap || !hasShapes);
  if (list.space && !moves) {
    findings.note(
      "positions-unused",
      "The list of nodes is in other coordinates than the network's lines, so its positions are not used.",
    );
  }
  const changed = changeNodes(survey, ({ id, label, position }) => ({
    label: listed.get(id)?.label ?? label,
    position: moves ? (listed.get(id)?.position ?? (sameMap ? position : undefined)) : position,
  }));
  if (!moves) return changed;
  const unplaced = changed.nodes.nodes.filter((id) => !changed.nodes.node(id).position);
  if (unplaced.length > 0)
    findings.note(
      "nodes-unplaced",
      `The list gives no position to ${count(unplaced.length, "node")}: ${quoteAll(unplaced, 5)}.`,
    );
  return { ...changed, space: list.space, crs: list.crs ?? (sameMap ? survey.crs : undefined) };
}
