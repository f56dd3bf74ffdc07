import { layoutMap } from "@ivpf/report";
import { computed, signal } from "@preact/signals";
import { aroundRoute, drawnWhole, ofArcs, whole, type Excerpt } from "../work/excerpt.js";
import { LIMITS } from "../work/limits.js";
import { Lane } from "../worker/lane.js";
import { Query } from "../worker/query.js";
import { answer, trace } from "./results.js";
import { base, situation, view } from "./state.js";

/** Null for a network that has few positions, or is only a small sketch: that gets a diagram. */
export const map = computed(() => {
  const { network } = base.value;
  return network.survey.space || network.nodeCount > LIMITS.sketchedNodes || !drawnWhole(network)
    ? layoutMap(network)
    : null;
});

/** The room for a diagram, in round numbers so that a small change of size lays nothing out anew. */
export const room = signal<{ readonly width: number; readonly height: number } | null>(null);

const excerpt = computed((): Excerpt | null => {
  const { network } = situation.value;
  if (network.nodeCount === 0 || map.value || !room.value) return null;
  if (drawnWhole(network)) return whole(situation.value);
  if (view.value === "steps") {
    const arcs = trace.value?.iterations.flatMap(({ candidates }) => candidates.map(({ arc }) => arc));
    return trace.value ? ofArcs(situation.value, trace.value.source, arcs ?? []) : null;
  }
  return answer.value
    ? aroundRoute(situation.value, answer.value, room.value.width / room.value.height)
    : null;
});

export const scene = new Query(new Lane(), () => {
  const [part, frame] = [excerpt.value, room.value];
  return part && frame && { key: JSON.stringify([part, frame]), run: (jobs) => jobs.scene(part, frame) };
});
