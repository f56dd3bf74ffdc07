import { createNetwork, type NodeInfo, type Nodes } from "@ivpf/graph";
import type { Point, Space, Survey } from "@ivpf/survey";
import { count, quoteAll } from "@ivpf/text";
import { Refusal } from "../common/findings.js";
import { fitsDegrees, flipped, lookLikeDegrees, spaceOfCrs } from "../common/space.js";
import { toNumber } from "../common/to-number.js";
import type { NodeList } from "../common/types.js";
import type { Attributes, Context, Facts } from "../formats/graph.js";

/** Works out where the nodes are, and whether that is on a map. On one, north is up. */
export class Positions {
  /** The nodes placed by a bare x and y, which may run either way. */
  readonly #bare = new Set<string>();
  /** Where lines end, for nodes that have no position of their own. */
  readonly #ends = new Map<string, Point>();
  #geographic = false;

  /** A node with the label and position that its attributes give. */
  describe(node: NodeInfo, attributes: Attributes): NodeInfo {
    const named = new Map<string, string>();
    for (const [name, text] of attributes) named.set(name.toLowerCase(), text);
    const number = (...names: string[]): number =>
      toNumber(
        names
          .map((it) => named.get(it))
          .find(Boolean)
          ?.trim() ?? "",
      );
    const isPoint = ({ x, y }: Point): boolean => Number.isFinite(x) && Number.isFinite(y);
    const name = named.get("name");
    const label = named.get("label") ?? (name === node.id ? undefined : name);

    const bare = { x: number("x"), y: number("y") };
    if (isPoint(bare)) {
      this.#bare.add(node.id);
      return { ...node, label, position: bare };
    }
    const mapped = { x: number("longitude", "lon", "lng", "long"), y: number("latitude", "lat") };
    this.#geographic ||= isPoint(mapped);
    // In a networkx plot, y grows upward too.
    const [x, y] =
      named
        .get("pos")
        ?.split(/[\s,()[\]]+/)
        .filter(Boolean)
        .map(toNumber) ?? [];
    const position = [mapped, { x, y }].find(isPoint);
    return { ...node, label, position: position && flipped(position) };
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
    if ((turns && this.#bare.size > 0) || [...this.#ends.keys()].some((id) => !nodes.node(id).position)) {
      settled = changeNodes(settled, ({ id, position }) => ({
        position:
          position && turns && this.#bare.has(id) ? flipped(position) : (position ?? this.#ends.get(id)),
      }));
    }
    return options.nodes ? withListed(settled, options.nodes, this.#ends.size > 0, context) : settled;
  }

  #space(nodes: Nodes, { crs, drawn }: Facts): Space | undefined {
    const points = [
      ...Array.from(this.#bare, (id) => nodes.node(id).position as Point),
      ...this.#ends.values(),
    ];
    if (crs !== undefined) return points.every(fitsDegrees) ? spaceOfCrs(crs) : "plane";
    if (points.length === 0) return this.#geographic ? "degrees" : undefined;
    if (this.#ends.size > 0) return lookLikeDegrees(points) ? "degrees" : "plane";
    if (drawn) return undefined;
    // No drawing is this far from its corner, but the grids of surveyors are.
    const projected = points.every(({ x, y }) => Math.abs(x) > 1e4 && Math.abs(y) > 1e5);
    return lookLikeDegrees(points) ? "degrees" : projected ? "plane" : undefined;
  }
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
