import type { JSX } from "preact";
import { IconButton } from "../../widgets/icon.js";
import type { Marks } from "./marks.js";
import { nextEnd } from "./picking.js";

interface Props {
  readonly legend: Marks["legend"];
  /** How to choose the source. */
  readonly hint: string;
  /** Null where the drawing can be zoomed no further that way. */
  readonly zoomOut: (() => void) | null;
  readonly zoomIn: (() => void) | null;
}

export function StageBar({ legend, hint, zoomOut, zoomIn }: Props): JSX.Element {
  return (
    <div class="stage-bar">
      <ul class="legend">
        {legend.map(({ tone, text }) => (
          <li key={tone} class={tone}>
            {text}
          </li>
        ))}
      </ul>
      <p class="hint">{nextEnd.value === "from" ? hint : "Now click the target"}</p>
      <IconButton icon="minus" label="Zoom out" disabled={!zoomOut} onClick={() => zoomOut?.()} />
      <IconButton icon="plus" label="Zoom in" disabled={!zoomIn} onClick={() => zoomIn?.()} />
    </div>
  );
}
