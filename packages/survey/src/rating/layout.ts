import type { NodeInfo, Nodes } from "@ivpf/graph";
import { tableOf } from "../storage/link-table.js";
import type { Survey } from "../survey.js";

/** Which arcs a survey has, whatever they cost. */
export interface Layout {
  readonly nodes: Nodes;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** For each arc, twice its link's position, plus 1 if it runs back along the link. */
  readonly ways: Int32Array;
  /** For the arcs that places have cut, the shares of the link's length between which they run. */
  readonly spans: ReadonlyMap<number, readonly [start: number, end: number]>;
}

/**
 * An arc for each way along each link that is not closed. A place cuts arcs without moving any: the first
 * piece keeps the position, and the others go to the end. The same closed links give the very same arrays.
 */
export function layOut(survey: Survey, closed: readonly number[]): Layout {
  const table = tableOf(survey);
  const { places = [] } = survey;
  return table.remember("layout", survey, JSON.stringify([closed, places]), () => {
    const cuts = cutsByLink(survey);
    const waysAlong = new Uint8Array(table.count);
    for (let link = 0; link < table.count; link++) waysAlong[link] = 1 + table.twoWay.get(link);
    for (const link of closed) waysAlong[link] = 0;
    let whole = 0;
    for (let link = 0; link < table.count; link++) whole += waysAlong[link];
    const total = [...cuts].reduce(
      (sum, [link, stops]) => sum + (waysAlong[link] ?? 0) * stops.length,
      whole,
    );

    const [tail, head, ways] = [0, 1, 2].map(() => new Int32Array(total));
    const spans = new Map<number, readonly [number, number]>();
    const put = (arc: number, way: number, from: number, to: number): void => {
      ways[arc] = way;
      tail[arc] = way & 1 ? to : from;
      head[arc] = way & 1 ? from : to;
    };
    for (let link = 0, arc = 0, spare = whole; link < table.count; link++) {
      const from = table.tail.get(link);
      const to = table.head.get(link);
      const inner = cuts.get(link);
      for (let way = 2 * link, last = way + waysAlong[link]; way < last; way++, arc++) {
        put(arc, way, from, to);
        if (!inner) continue;
        const stops = [{ node: from, at: 0 }, ...inner, { node: to, at: 1 }];
        stops.slice(1).forEach((end, i) => {
          const piece = i === 0 ? arc : spare++;
          put(piece, way, stops[i].node, end.node);
          spans.set(piece, [stops[i].at, end.at]);
        });
      }
    }
    const added = places.map(({ node }) => node);
    return { nodes: withMore(survey.nodes, added), tail, head, ways, spans };
  });
}

function cutsByLink({ nodes, places = [] }: Survey): Map<number, { node: number; at: number }[]> {
  const byLink = new Map<number, { node: number; at: number }[]>();
  places.forEach(({ cuts }, place) => {
    for (const { link, at } of cuts) {
      const stops = [...(byLink.get(link) ?? []), { node: nodes.nodeCount + place, at }];
      byLink.set(
        link,
        stops.sort((a, b) => a.at - b.at),
      );
    }
  });
  return byLink;
}

function withMore(known: Nodes, added: readonly NodeInfo[]): Nodes {
  if (added.length === 0) return known;
  const ids = added.map(({ id }) => id);
  return {
    nodeCount: known.nodeCount + added.length,
    nodes: Object.freeze(known.nodes.concat(ids)),
    terminals: known.terminals,
    indexOf: (id) => (ids.includes(id) ? known.nodeCount + ids.indexOf(id) : known.indexOf(id)),
    node: (id) => added[ids.indexOf(id)] ?? known.node(id),
  };
}
