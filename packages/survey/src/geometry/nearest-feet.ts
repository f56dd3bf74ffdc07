import type { Rated } from "../rating/rated-network.js";
import { tableOf } from "../storage/link-table.js";
import type { Point, Survey } from "../survey.js";
import { between, distance, lineLength, lineOf, RADIANS, windowAround } from "./lines.js";

/** The point of a link that is nearest to a place. */
export interface Foot {
  readonly link: number;
  readonly point: Point;
  readonly distance: number;
  /** The share of the link's length before it. */
  readonly at: number;
}

/** Points closer than this are one: a millimetre, where the unit is the metre. */
export const SAME = 1e-3;

/** The feet on the links that are nearest to a place, the very nearest first. A link needs an arc that is not avoided. */
export function nearestFeet(network: Rated, place: Point, avoids?: (arc: number) => boolean): Foot[] {
  const { survey } = network;
  const boxes = tableOf(survey).remember("boxes", survey, "", () => boxesOf(survey));
  // The link in the nearest box shows how far it can be, and so which other boxes are worth opening.
  const gapX = (link: number): number =>
    Math.max(boxes[4 * link] - place.x, place.x - boxes[4 * link + 2], 0);
  const gapY = (link: number): number =>
    Math.max(boxes[4 * link + 1] - place.y, place.y - boxes[4 * link + 3], 0);
  let [first, least] = [-1, Infinity];
  for (let arc = 0; arc < network.arcCount; arc++) {
    const link = network.linkOf(arc);
    const gap = gapX(link) + gapY(link);
    if (gap < least && !avoids?.(arc)) [first, least] = [link, gap];
  }
  if (first < 0) return [];

  const window = windowAround(place, footOn(survey, first, place).distance + SAME, survey.space);
  const near = new Set<number>();
  for (let arc = 0; arc < network.arcCount; arc++) {
    const link = network.linkOf(arc);
    if (gapY(link) <= window.y && gapX(link) <= window.x && !avoids?.(arc)) near.add(link);
  }
  const feet = Array.from(near.add(first), (link) => footOn(survey, link, place)).sort(
    (a, b) => a.distance - b.distance,
  );
  return feet.filter((foot) => foot.distance - feet[0].distance < SAME);
}

/** Each link's least x and y, and then its greatest. They are NaN for a link that is not on the map. */
function boxesOf(survey: Survey): Float64Array {
  const table = tableOf(survey);
  const boxes = new Float64Array(4 * table.count).fill(NaN);
  for (let link = 0, at = 0; link < table.count; link++, at += 4) {
    // Which way a shape runs takes long to find out, and does not matter here.
    for (const { x, y } of table.shape(link) ?? lineOf(survey, link) ?? []) {
      if (!(x >= boxes[at])) boxes[at] = x;
      if (!(y >= boxes[at + 1])) boxes[at + 1] = y;
      if (!(x <= boxes[at + 2])) boxes[at + 2] = x;
      if (!(y <= boxes[at + 3])) boxes[at + 3] = y;
    }
  }
  return boxes;
}

function footOn(survey: Survey, link: number, place: Point): Foot {
  const { space } = survey;
  const line = lineOf(survey, link) as Point[];
  const { point, segment } = nearestOn(line, place, space === "degrees" ? Math.cos(place.y * RADIANS) : 1);
  const at = lineLength([...line.slice(0, segment), point], space) / lineLength(line, space) || 0;
  return { link, point, distance: distance(place, point, space), at: Math.min(at, 1) };
}

/** `squeeze` is how much shorter a unit of x is than a unit of y, near the place. */
function nearestOn(line: readonly Point[], place: Point, squeeze: number): { point: Point; segment: number } {
  let best = { point: line[0], segment: 1, square: Infinity };
  for (let segment = 1; segment < line.length; segment++) {
    const [a, b] = [line[segment - 1], line[segment]];
    const [dx, dy, px, py] = [(b.x - a.x) * squeeze, b.y - a.y, (place.x - a.x) * squeeze, place.y - a.y];
    const share = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    const square = (px - share * dx) ** 2 + (py - share * dy) ** 2;
    if (square < best.square) best = { point: between(a, b, share), segment, square };
  }
  return best;
}
