import type { Network, NodeInfo, Walk } from "@ivpf/graph";
import { LIMITS } from "./limits.js";
import type { Situation } from "./situation.js";

type Drawn = Pick<Situation, "avoid"> & { readonly network: Network };

/** The part of a network that is drawn. */
export interface Excerpt {
  readonly kind: "whole" | "route" | "arcs";
  readonly nodes: readonly NodeInfo[];
  readonly arcs: readonly ExcerptArc[];
}

export interface ExcerptArc {
  /** In the whole network. */
  readonly position: number;
  readonly from: string;
  readonly to: string;
  readonly off: boolean;
  /** The arc that runs back at the same cost. One line stands for both. */
  back?: number;
}

export type Path = Pick<Walk, "path" | "arcs">;

export function drawnWhole({ nodeCount, arcCount }: Network): boolean {
  return nodeCount <= LIMITS.drawnNodes && arcCount <= LIMITS.drawnArcs;
}

export function whole(drawn: Drawn): Excerpt {
  const { network } = drawn;
  return {
    kind: "whole",
    nodes: network.nodes.map((id) => network.node(id)),
    arcs: arcsWhere(drawn, () => true),
  };
}

/** The given arcs, their nodes and `start`. */
export function ofArcs(drawn: Drawn, start: string, positions: Iterable<number>): Excerpt {
  const wanted = new Set(positions);
  const arcs = arcsWhere(drawn, ({ position }) => wanted.has(position)).slice(0, LIMITS.drawnArcs);
  const ids = new Set([start, ...arcs.flatMap(({ from, to }) => [from, to])]);
  return { kind: "arcs", nodes: nodesAmong(drawn.network, ids), arcs };
}

/** A route wound into rows, with the nodes beside it. */
export function aroundRoute(drawn: Drawn, route: Path, aspect: number): Excerpt {
  const half = LIMITS.drawnLegs / 2;
  const { path } = route;
  const spine = path.length > LIMITS.drawnLegs + 1 ? [...path.slice(0, half), ...path.slice(-half)] : path;
  const legs = new Set(route.arcs);
  const { places, hosts } = wind(spine, neighbours(drawn.network, spine, new Set(path)), aspect);
  const arcs = arcsWhere(drawn, ({ position, from, to }) =>
    legs.has(position)
      ? places.has(from) && places.has(to)
      : hosts.get(from) === to || hosts.get(to) === from,
  );
  return {
    kind: "route",
    nodes: nodesAmong(drawn.network, places).map((node) => ({ ...node, position: places.get(node.id) })),
    arcs: capped(arcs, legs),
  };
}

function nodesAmong(network: Network, ids: Pick<ReadonlySet<string>, "has">): NodeInfo[] {
  return network.nodes.filter((id) => ids.has(id)).map((id) => network.node(id));
}

/** For each node of the spine, the nodes off the route that an arc joins to it. */
function neighbours(
  { nodes, arrays: { tail, head } }: Network,
  spine: readonly string[],
  onRoute: Set<string>,
): Map<string, string[]> {
  const beside = new Map(spine.map((id): [string, string[]] => [id, []]));
  for (let arc = 0; arc < tail.length; arc++) {
    const [from, to] = [nodes[tail[arc]], nodes[head[arc]]];
    if (!onRoute.has(to)) beside.get(from)?.push(to);
    if (!onRoute.has(from)) beside.get(to)?.push(from);
  }
  return beside;
}

/** The spacing of rows, as a share of that of columns. */
const ROW = 0.7;

/** Winds the spine to and fro along every second row, and hangs neighbours in the free cells between. */
function wind(
  spine: readonly string[],
  beside: ReadonlyMap<string, readonly string[]>,
  aspect: number,
): { places: Map<string, NodeInfo["position"]>; hosts: Map<string, string> } {
  const columns = Math.max(4, Math.round(Math.sqrt(2 * ROW * aspect * spine.length)));
  const places = new Map<string, NodeInfo["position"]>();
  const hosts = new Map<string, string>();
  const taken = new Set<string>();
  const cells = spine.map((id, index) => {
    const [lap, along] = [Math.floor(index / columns), index % columns];
    const [x, row] = [lap % 2 === 0 ? along : columns - 1 - along, 2 * lap];
    if (along === 0 && lap > 0) taken.add(`${x} ${row - 1}`); // where the route turns
    places.set(id, { x, y: row * ROW });
    return { id, x, row };
  });
  for (const side of [1, -1]) {
    for (const { id, x, row } of cells) {
      const guest = beside.get(id)?.find((other) => !places.has(other));
      if (guest === undefined || taken.has(`${x} ${row + side}`)) continue;
      taken.add(`${x} ${row + side}`);
      places.set(guest, { x, y: (row + side) * ROW });
      hosts.set(guest, id);
    }
  }
  return { places, hosts };
}

function capped(arcs: ExcerptArc[], legs: ReadonlySet<number>): ExcerptArc[] {
  let room = LIMITS.drawnArcs;
  return arcs.filter(({ position }) => legs.has(position) || room-- > 0);
}

function arcsWhere({ network, avoid }: Drawn, wanted: (arc: ExcerptArc) => boolean): ExcerptArc[] {
  const {
    nodes,
    arrays: { tail, head, additive },
  } = network;
  const off = new Set(avoid.arcs);
  const arcs = Array.from(tail, (_, position): ExcerptArc => ({
    position,
    from: nodes[tail[position]],
    to: nodes[head[position]],
    off: off.has(position),
  }));
  const single = new Map<string, ExcerptArc>();
  return arcs.filter(wanted).filter((arc) => {
    const { position } = arc;
    const kind = `${additive.subarray(4 * position, 4 * position + 4).join()} ${arc.off}`;
    const [there, back] = [
      `${tail[position]} ${head[position]} ${kind}`,
      `${head[position]} ${tail[position]} ${kind}`,
    ];
    const twin = there === back ? undefined : single.get(back);
    if (!twin) return single.set(there, arc);
    twin.back = position;
    single.delete(back);
    return false;
  });
}
