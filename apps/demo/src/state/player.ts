import type { Candidate, Iteration } from "@ivpf/dijkstra";
import { computed, effect, signal } from "@preact/signals";
import { remembered } from "./remembered.js";
import { trace } from "./results.js";
import { session, settings } from "./state.js";

/** One moment of Algorithm 1's run: an iteration, or the end. */
export interface Frame {
  readonly source: string;
  /** The choices of the iterations before. */
  readonly chosen: readonly Candidate[];
  readonly iteration: Iteration | null;
}

/** In ms. */
const PACE = 1600;

const wanted = remembered<number>("step", 0, Number.isInteger);
export const playing = signal(false);

export const lastStep = computed(() => trace.value?.iterations.length ?? 0);
export const step = computed(() => Math.min(wanted.value, lastStep.value));

export const frame = computed((): Frame | null => {
  if (!trace.value) return null;
  const { source, iterations } = trace.value;
  const chosen = iterations.slice(0, step.value).map(({ choice }) => choice);
  return { source, chosen, iteration: iterations.at(step.value) ?? null };
});

export function goTo(target: number): void {
  playing.value = false;
  wanted.value = Math.max(0, Math.min(target, lastStep.value));
}

export function playOrPause(): void {
  if (!playing.value && step.value === lastStep.value) wanted.value = 0;
  playing.value = !playing.value;
}

// Another network or other ends start afresh. After an edit or a change of ranking the step stays, for comparing.
const subject = computed(() =>
  JSON.stringify([session.work.value.name, settings.value.from, settings.value.to]),
);
const first = subject.value;
let moved = false;
subject.subscribe((now) => (moved ||= now !== first) && goTo(0));

effect(() => {
  if (!playing.value) return;
  if (step.value === lastStep.value) {
    playing.value = false;
    return;
  }
  const timer = setTimeout(() => (wanted.value = step.value + 1), PACE);
  return () => clearTimeout(timer);
});
