import { signal } from "@preact/signals";
import { nodes, session } from "../../state/state.js";
import type { End } from "../../work/work.js";

/** Clicks in the drawing choose the source and the target in turn. */
export const nextEnd = signal<"from" | "to">("from");
nodes.subscribe(() => (nextEnd.value = "from"));

export function pickEnd(end: End): void {
  session.configure({ [nextEnd.value]: end });
  nextEnd.value = nextEnd.value === "from" ? "to" : "from";
}
