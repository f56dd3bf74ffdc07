import type { Layout } from "@ivpf/report";
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { count } from "@ivpf/text";
import { IconButton } from "../controls/icon.js";
import { Progress } from "../controls/progress.js";
import { aspect, scene } from "../results.js";
import { dense, draft, nodes, session, soughtArc, view } from "../state.js";
import { drawnWhole } from "./excerpt.js";
import { currentMarks } from "./marks.js";
import { MARGIN, Picture } from "./picture.js";
import { MOST_ZOOM, useViewport, type Size } from "./use-viewport.js";

/** A small network is not blown up further than this to fill the frame. */
const LARGEST = 1.25;
/** Below this scale the costs cannot be read, and the drawing goes without. */
const LEGIBLE = 0.72;

/** Clicks on nodes choose the source and the target in turn. */
const nextEnd = signal<"from" | "to">("from");

function pickNode(id: string): void {
  session.configure({ [nextEnd.value]: id });
  nextEnd.value = nextEnd.value === "from" ? "to" : "from";
}

function editArc(position: number): void {
  batch(() => {
    view.value = "edit";
    soughtArc.value = position;
  });
}

export function Stage(): JSX.Element {
  const { ref, size, zoom, zoomBy } = useViewport(session.work.value.name);
  const marks = currentMarks();
  const shown = scene.value;
  const costsFit = shown?.labelled !== undefined && zoom * fit(shown.labelled, size) >= LEGIBLE;
  const layout = costsFit ? shown.labelled : shown?.bare;

  useEffect(() => {
    if (size.height > 0) aspect.value = Math.round((4 * size.width) / size.height) / 4;
  }, [size]);
  useEffect(() => void (nextEnd.value = "from"), [nodes.value]);

  return (
    <div class="stage card" data-dense={dense.value || undefined}>
      <div class="viewport" ref={ref} role="region" aria-label="Drawing" tabIndex={zoom > 1 ? 0 : undefined}>
        {shown && layout && size.width > 0 ? (
          <Picture
            excerpt={shown.excerpt}
            layout={layout}
            showCosts={costsFit}
            scale={zoom * fit(layout, size)}
            marks={marks}
            onNode={pickNode}
            onArc={editArc}
          />
        ) : (
          <Progress
            query={scene}
            doing="Drawing"
            idle={
              nodes.value.length === 0
                ? "Add an arc under Edit, or open a file."
                : "A network this large is drawn once it has a route."
            }
          />
        )}
      </div>
      <div class="stage-bar">
        <ul class="legend">
          {marks.legend.map(({ tone, text }) => (
            <li key={tone} class={tone}>
              {text}
            </li>
          ))}
        </ul>
        <p class="hint">
          {nextEnd.value === "from" ? "Click a node to start from it" : "Now click the target"}
        </p>
        <IconButton icon="minus" label="Zoom out" disabled={zoom === 1} onClick={() => zoomBy(1 / 1.6)} />
        <IconButton icon="plus" label="Zoom in" disabled={zoom === MOST_ZOOM} onClick={() => zoomBy(1.6)} />
      </div>
      {shown && !drawnWhole(draft.value) && (
        <p class="partial">
          Too large to draw whole. Shown: {count(shown.excerpt.nodes.length, "node")},{" "}
          {shown.excerpt.kind === "route"
            ? "the route and some of its neighbours"
            : "those of the first iterations"}
          .
        </p>
      )}
    </div>
  );
}

function fit(layout: Layout, frame: Size): number {
  const share = (side: keyof Size): number => (frame[side] - 2) / (layout[side] + 2 * MARGIN);
  return Math.min(share("width"), share("height"), LARGEST);
}
