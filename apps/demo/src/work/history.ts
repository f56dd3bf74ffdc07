import { LIMITS } from "./limits.js";
import type { End, Settings, Work } from "./work.js";

/** The work, with the changes that lead to it and those that were undone. The latest of each stands last. */
export interface History {
  readonly past: readonly Change[];
  readonly present: Work;
  readonly future: readonly Change[];
}

interface Change {
  readonly label: string;
  /** The work on its other side, as it was last seen. */
  readonly other: Work;
  /** It put other work in place, with settings of its own. */
  readonly opens: boolean;
  /** Settings are not part of the history, but for those that the change itself moved. */
  readonly moved: readonly (keyof Settings)[];
}

export function begin(present: Work): History {
  return { past: [], present, future: [] };
}

export function record({ past, present }: History, label: string, after: Work, opens = false): History {
  const keys = Object.keys(after.settings) as (keyof Settings)[];
  const moved = keys.filter((key) => opens || after.settings[key] !== present.settings[key]);
  return {
    past: [...past, { label, other: present, opens, moved }].slice(-LIMITS.undo),
    present: after,
    future: [],
  };
}

export function undo(history: History): History {
  const { past, present, future } = history;
  const change = past.at(-1);
  return change
    ? {
        past: past.slice(0, -1),
        present: cross(change, present),
        future: [...future, { ...change, other: present }],
      }
    : history;
}

export function redo({ past, present, future }: History): History {
  const mirrored = undo({ past: future, present, future: past });
  return { past: mirrored.future, present: mirrored.present, future: mirrored.past };
}

function cross({ other, moved }: Change, present: Work): Work {
  const settings = {
    ...present.settings,
    ...Object.fromEntries(moved.map((key) => [key, other.settings[key]])),
  };
  const { nodes, judging } = other.draft;
  const end = (side: "from" | "to"): End => {
    const it = settings[side];
    const exists =
      typeof it === "string" ? nodes.some(({ id }) => id === it) : it === null || judging.space !== undefined;
    return exists ? it : other.settings[side];
  };
  return { ...other, settings: { ...settings, from: end("from"), to: end("to") } };
}
