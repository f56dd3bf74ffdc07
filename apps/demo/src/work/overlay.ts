import type { Excerpt, Path } from "./excerpt.js";

/** A stretch of a route that leaves the drawn part of the network and comes back to it. */
export interface Detour {
  readonly from: string;
  readonly to: string;
  readonly legs: number;
}

/** Splits a route into the drawn arcs that it takes, by index in the excerpt, and its detours. */
export function overlay(excerpt: Excerpt, { path, arcs }: Path): { drawn: number[]; detours: Detour[] } {
  const lines = new Map<string, number>();
  // For a moment after an edit, the route and the drawing can be of different networks, so an arc's ends must fit too.
  const key = (position: number, from: string, to: string): string => JSON.stringify([position, from, to]);
  excerpt.arcs.forEach(({ position, back, from, to }, index) => {
    lines.set(key(position, from, to), index);
    if (back !== undefined) lines.set(key(back, to, from), index);
  });
  const ids = new Set(excerpt.nodes.map(({ id }) => id));
  const drawn: number[] = [];
  const detours: Detour[] = [];
  let lastSeen = ids.has(path[0]) ? 0 : -1;
  arcs.forEach((position, leg) => {
    const [from, to] = [path[leg], path[leg + 1]];
    if (!ids.has(to)) return;
    const index = lines.get(key(position, from, to));
    if (index !== undefined) {
      drawn.push(index);
    } else if (lastSeen >= 0 && excerpt.kind !== "whole") {
      detours.push({ from: path[lastSeen], to, legs: leg + 1 - lastSeen });
    }
    lastSeen = leg + 1;
  });
  return { drawn, detours };
}
