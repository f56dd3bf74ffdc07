import { routeCaption } from "../../work/labels.js";
import { frame, type Frame } from "../../state/player.js";
import { answer, margins, rival, trace } from "../../state/results.js";
import { dense, highlight, scoreTexts, takeover, view } from "../../state/state.js";
import type { Path } from "../../work/excerpt.js";

/** How something stands out in the drawing. Each is a CSS class. */
export type Tone = "route" | "rival" | "settled" | "cut" | "choice" | "highlight" | "fragile";

export interface Marks {
  /** Lowest first. */
  readonly layers: readonly { readonly tone: Tone; readonly paths: readonly Path[] }[];
  readonly nodes: ReadonlyMap<string, Tone>;
  /** A line of text to write under a node. */
  readonly captions: ReadonlyMap<string, string>;
  readonly legend: readonly { readonly tone: Tone; readonly text: string }[];
}

/** What the drawing shows on top of the network, in the present view. */
export function currentMarks(): Marks {
  const marks =
    view.value === "steps" ? stepMarks(frame.value) : view.value === "sure" ? marginMarks() : routeMarks();
  if (highlight.value.length === 0) return marks;
  return { ...marks, layers: [{ tone: "highlight", paths: highlight.value }, ...marks.layers] };
}

const NONE: Marks = { layers: [], nodes: new Map(), captions: new Map(), legend: [] };

function routeMarks(): Marks {
  const route = answer.value;
  const other = rival.value?.route;
  if (!route) return NONE;
  const shown = [
    ...(other ? [{ tone: "rival", route: other } as const] : []),
    { tone: "route", route } as const,
  ];
  return {
    ...NONE,
    layers: shown.map(({ tone, route }) => ({ tone, paths: [route] })),
    nodes: new Map(shown.flatMap(({ tone, route }) => route.path.map((id) => [id, tone]))),
    legend: shown.toReversed().map(({ tone, route }) => ({
      tone,
      text: other || !route.optimal ? routeCaption(route) : "Best route",
    })),
  };
}

/** A stretch is marked if this many times its cost would change the route, or if none is much more fragile. */
const FRAGILE = 1.5;

function marginMarks(): Marks {
  if (!margins.value) return routeMarks();
  const { route, stretches } = margins.value;
  const used = stretches.filter(({ onRoute }) => onRoute);
  const fragile = used
    .filter(({ factor }) => factor <= Math.max(FRAGILE, 1.1 * used[0].factor))
    .flatMap(({ paths }) => paths);
  return {
    ...NONE,
    layers: [
      { tone: "rival", paths: takeover.value ? [takeover.value] : [] },
      { tone: "fragile", paths: fragile },
      { tone: "route", paths: [route] },
    ],
    nodes: new Map(route.path.map((id) => [id, "route"])),
    legend: [
      { tone: "route", text: "Best route" },
      ...(fragile.length > 0 ? [{ tone: "fragile", text: "Most fragile" } as const] : []),
      { tone: "rival", text: "Would take over" },
    ],
  };
}

function stepMarks(moment: Frame | null): Marks {
  if (!moment) return NONE;
  const { source, chosen, iteration } = moment;
  const leg = ({ arc, from, to }: Frame["chosen"][number]): Path => ({ path: [from, to], arcs: [arc] });
  const tree = { tone: "settled", paths: chosen.map(leg) } as const;
  const nodes = new Map<string, Tone>([source, ...chosen.map(({ to }) => to)].map((id) => [id, "settled"]));
  const scored = [...(dense.value ? [] : chosen), ...(iteration ? [iteration.choice] : [])];
  const texts = trace.value ? scoreTexts(scored, trace.value.ranking) : [];
  const captions = new Map(scored.map(({ to }, at) => [to, texts[at]]));
  const settled = { tone: "settled", text: "Settled" } as const;

  if (iteration) {
    return {
      layers: [
        tree,
        { tone: "cut", paths: iteration.candidates.map(leg) },
        { tone: "choice", paths: [leg(iteration.choice)] },
      ],
      nodes: nodes.set(iteration.choice.to, "choice"),
      captions,
      legend: [settled, { tone: "cut", text: "The cut" }, { tone: "choice", text: "The choice" }],
    };
  }
  const route = trace.value?.total === chosen.length ? trace.value.route : null;
  if (!route) return { layers: [tree], nodes, captions, legend: [settled] };
  for (const id of route.path) nodes.set(id, "route");
  return {
    layers: [tree, { tone: "route", paths: [route] }],
    nodes,
    captions,
    legend: [settled, { tone: "route", text: "Algorithm 1's route" }],
  };
}
