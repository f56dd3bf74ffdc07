import { tableOf } from "../storage/link-table.js";
import type { Point, Space, Survey } from "../survey.js";

/** The Earth's mean radius, in metres. */
const RADIUS = 6_371_008.8;
export const RADIANS = Math.PI / 180;

/** The length of a line: in metres along great circles for degrees, and otherwise in the points' own unit. */
export function lineLength(line: readonly Point[], space?: Space): number {
  let length = 0;
  for (let at = 1; at < line.length; at++) length += distance(line[at - 1], line[at], space);
  return length;
}

export function distance(a: Point, b: Point, space: Space | undefined): number {
  if (space !== "degrees") return Math.hypot(b.x - a.x, b.y - a.y);
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const h = haversine(b.y - a.y) + Math.cos(a.y * RADIANS) * Math.cos(b.y * RADIANS) * haversine(b.x - a.x);
  return 2 * RADIUS * Math.asin(Math.sqrt(Math.min(Math.max(h, 0), 1)));
}

/** How far x and y can differ from a point's, within a distance of it. Near a pole or 180°, x is anything. */
export function windowAround(point: Point, reach: number, space: Space | undefined): Point {
  if (space !== "degrees") return { x: reach, y: reach };
  const y = reach / RADIUS / RADIANS;
  const x = y / Math.cos((Math.abs(point.y) + y) * RADIANS);
  return { x: Math.abs(point.y) + y < 90 && Math.abs(point.x) + x < 180 ? x : Infinity, y };
}

/** A link's shape, or else the straight line between its ends. */
export function lineOf(survey: Survey, link: number): Point[] | undefined {
  const table = tableOf(survey);
  const { from, to } = table.ends(link);
  const [start, end] = [survey.nodes.node(from).position, survey.nodes.node(to).position];
  const shape = table.shape(link);
  if (!shape || !start || !end) return shape ?? (start && end && [start, end]);
  // In an undirected graph, a shape may have been saved from either end.
  const gaps = (a: Point, b: Point): number =>
    distance(a, shape[0], "plane") + distance(b, shape[shape.length - 1], "plane");
  return gaps(end, start) < gaps(start, end) ? shape.reverse() : shape;
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** The part of a line between two shares of its length. */
export function stretchOf(line: readonly Point[], span: readonly [number, number], space?: Space): Point[] {
  const reached = [0];
  for (let at = 1; at < line.length; at++)
    reached.push(reached[at - 1] + distance(line[at - 1], line[at], space));
  const [start, end] = span.map((share) => share * reached[line.length - 1]);
  const pointAt = (length: number): Point => {
    const next = Math.max(
      reached.findIndex((it) => it >= length),
      1,
    );
    return between(
      line[next - 1],
      line[next],
      (length - reached[next - 1]) / (reached[next] - reached[next - 1]) || 0,
    );
  };
  return [pointAt(start), ...line.filter((_, at) => reached[at] > start && reached[at] < end), pointAt(end)];
}
