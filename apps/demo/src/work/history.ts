import { LIMITS } from "./limits.js";
import type { End, Work } from "./work.js";

/** The work, with the changes that lead to it and those that were undone. The latest of each stands last. */
export interface History {
  readonly past: readonly Change[];
  readonly present: Work;
  readonly future: readonly Change[];
}

interface Change {
  readonly label: string;
  readonly before: Work;
  readonly after: Work;
}

export function begin(present: Work): History {
  return { past: [], present, future: [] };
}

export function record({ past, present }: History, label: string, after: Work): History {
  return {
    past: [...past, { label, before: present, after }].slice(-LIMITS.undo),
    present: after,
    future: [],
  };
}

export function undo(history: History): History {
  const { past, present, future } = history;
  const change = past.at(-1);
  if (!change) return history;
  return {
    past: past.slice(0, -1),
    present: arrive(change.before, change, present),
    future: [...future, change],
  };
}

export function redo(history: History): History {
  const { past, present, future } = history;
  const change = future.at(-1);
  if (!change) return history;
  return {
    past: [...past, change],
    present: arrive(change.after, change, present),
    future: future.slice(0, -1),
  };
}

/** Settings are not part of the history: they stay as they are, unless the change itself moved them. */
function arrive(work: Work, { before, after }: Change, { settings }: Work): Work {
  if (before.settings !== after.settings) return work;
  const end = (side: "from" | "to"): End => {
    const id = settings[side];
    return typeof id !== "string" || work.draft.nodes.some((node) => node.id === id)
      ? id
      : work.settings[side];
  };
  return { ...work, settings: { ...settings, from: end("from"), to: end("to") } };
}
