import { signal } from "@preact/signals";
import { Lane, type Task } from "../worker/lane.js";

const lane = new Lane();

/** The reading or writing that is under way. */
export const busy = signal<{ readonly text: string; readonly cancel: () => void } | null>(null);

/** Runs a task in place of any that is under way. Null if it is cancelled. */
export async function perform<T>(text: string, task: Task<T>): Promise<T | null> {
  const attempt = new AbortController();
  const cancel = (): void => {
    attempt.abort();
    busy.value = null;
  };
  busy.value?.cancel();
  busy.value = { text, cancel };
  try {
    const result = await lane.run(task, attempt.signal);
    return attempt.signal.aborted ? null : result;
  } catch (error) {
    if (attempt.signal.aborted) return null;
    throw error;
  } finally {
    if (!attempt.signal.aborted) busy.value = null;
  }
}
