import { dijkstra } from "@ivpf/dijkstra";
import { createNetwork } from "@ivpf/graph";
import { writeNetwork } from "@ivpf/io";
import { render, renderFigure, traceReport, type FigureOptions } from "@ivpf/report";
import { count } from "@ivpf/text";
import type { Excerpt, Path } from "../drawing/excerpt.js";
import { overlay } from "../drawing/overlay.js";
import { LIMITS } from "../limits.js";
import { avoid, network } from "./loaded.js";
import type { Question } from "./search-jobs.js";

export interface Exported {
  readonly content: Blob;
  /** What the file lacks. */
  readonly notes: readonly string[];
}

export function exportNetwork(format: Parameters<typeof writeNetwork>[1]): Exported {
  const { chunks, notes } = writeNetwork(network, format);
  const off =
    avoid.arcs.length > 0 ? ["The file has every arc, and does not say which are switched off."] : [];
  return { content: new Blob([...chunks]), notes: [...notes.map(({ message }) => message), ...off] };
}

export function exportTrace({ from, to, ranking }: Question, format: "latex" | "markdown"): Exported {
  const grown = dijkstra(network, from, { ranking, to, avoid });
  const rows = grown.candidateCount();
  if (rows > LIMITS.traceRows) {
    throw new Error(
      `The trace would have ${count(rows, "row")}, and the app writes at most ${count(LIMITS.traceRows, "row")}. Choose a nearer target.`,
    );
  }
  const text = render(traceReport(network, grown, { to, avoid }), { format });
  return { content: new Blob([text]), notes: [] };
}

/** A figure of what is drawn on screen, without the arcs that are switched off. */
export async function exportFigure(drawn: Excerpt, { route, rival, key }: FigureOptions): Promise<Exported> {
  const off = new Set(avoid.arcs);
  const excerpt = { ...drawn, arcs: drawn.arcs.filter(({ position }) => !off.has(position)) };
  const arcs = excerpt.arcs.map(({ position }) => network.arc(position));
  const within = (walk?: Path | null): Path | null =>
    walk
      ? { path: walk.path.filter((id) => part.indexOf(id) >= 0), arcs: overlay(excerpt, walk).drawn }
      : null;
  const part = createNetwork(arcs, { nodes: excerpt.nodes });
  const svg = await renderFigure(part, { route: within(route), rival: within(rival), key });
  return {
    content: new Blob([svg], { type: "image/svg+xml" }),
    notes: excerpt.kind === "whole" ? [] : ["The figure shows only the part of the network that is drawn."],
  };
}
