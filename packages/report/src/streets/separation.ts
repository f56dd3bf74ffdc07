import { pieces, type Network } from "@ivpf/graph";
import { isRated, lineLength, type Point } from "@ivpf/survey";
import { count, grouped } from "@ivpf/text";

/** Says how large the pieces are that two nodes lie in and, on a map, where they come closest. */
export function separation(network: Network, ends: readonly number[]): string {
  const all = pieces(network);
  const [one, other] = ends.map(
    (node) => all.find((piece) => piece.includes(network.nodes[node])) as string[],
  );
  const apart = `They lie in separate pieces of the network, of ${count(one.length, "node")} and ${count(other.length, "node")}.`;
  const space = isRated(network) ? network.survey.space : undefined;
  const gap = space && closest(linesOf(network, one), linesOf(network, other), space === "degrees");
  if (!gap) return apart;
  const length = grouped(Number(lineLength(gap, space).toPrecision(3)));
  const [a, b] = gap.map(({ x, y }) => `${+x.toFixed(6)},${+(0 - y).toFixed(6)}`);
  return `${apart} These come closest between ${a} and ${b}, which are ${length} ${space === "degrees" ? "m" : "units"} apart.`;
}

/** A piece's lines, and its nodes as lines of no length. */
function linesOf(network: Network, piece: readonly string[]): Point[][] {
  const inside = new Set(piece.map((id) => network.indexOf(id)));
  const lines = piece.flatMap((id) => network.node(id).position ?? []).map((point) => [point, point]);
  network.arrays.tail.forEach((node, arc) => {
    const shape = inside.has(node) && isRated(network) && network.shape(arc);
    if (shape) lines.push(shape);
  });
  return lines;
}

/** The nearest two points of two sets of lines, one of which is a vertex. */
function closest(
  ones: readonly Point[][],
  others: readonly Point[][],
  degrees: boolean,
): [Point, Point] | undefined {
  const squeeze = degrees && ones.length > 0 ? Math.cos((ones[0][0].y * Math.PI) / 180) : 1;
  let best: { pair?: [Point, Point]; distance: number } = { distance: Infinity };
  for (const [vertices, lines] of [
    [ones, others],
    [others, ones],
  ]) {
    // In order of x, only the points in a strip about a segment can beat the best so far.
    const points = vertices.flat().sort((a, b) => a.x - b.x);
    for (const line of lines) {
      for (let at = 1; at < line.length; at++) {
        const [a, b] = [line[at - 1], line[at]];
        const [dx, dy] = [(b.x - a.x) * squeeze, b.y - a.y];
        for (
          let i = firstFrom(points, Math.min(a.x, b.x) - best.distance / squeeze);
          points[i]?.x <= Math.max(a.x, b.x) + best.distance / squeeze;
          i++
        ) {
          const [px, py] = [(points[i].x - a.x) * squeeze, points[i].y - a.y];
          const share = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
          const distance = Math.hypot(px - share * dx, py - share * dy);
          if (distance >= best.distance) continue;
          const foot = { x: a.x + share * (b.x - a.x), y: a.y + share * dy };
          best = { pair: vertices === ones ? [points[i], foot] : [foot, points[i]], distance };
        }
      }
    }
  }
  return best.pair;
}

function firstFrom(points: readonly Point[], x: number): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle].x < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
