import type { MapLayout } from "@ivpf/report";
import type { Point } from "@ivpf/survey";

/** The position of the nearest line within reach of a point, or −1. */
export function nearestLine(lines: MapLayout["lines"], { x, y }: Point, reach: number): number {
  let [best, least] = [-1, reach * reach];
  lines.forEach((line, position) => {
    for (let i = 2; i < line.length; i += 2) {
      const dx = line[i] - line[i - 2];
      const dy = line[i + 1] - line[i - 1];
      const px = x - line[i - 2];
      const py = y - line[i - 1];
      const along = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      const square = (px - along * dx) ** 2 + (py - along * dy) ** 2;
      if (square < least) [best, least] = [position, square];
    }
  });
  return best;
}

/** The index of the nearest of some nodes within reach of a point, or −1. */
export function nearestNode(
  nodes: MapLayout["nodes"],
  { x, y }: Point,
  reach: number,
  among: (node: number) => boolean,
): number {
  let [best, least] = [-1, reach];
  nodes.forEach((node, index) => {
    const distance = node ? Math.hypot(node.x - x, node.y - y) : Infinity;
    if (distance < least && among(index)) [best, least] = [index, distance];
  });
  return best;
}
