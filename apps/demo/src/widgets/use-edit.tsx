import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { session } from "../state/state.js";
import type { Edit } from "../work/edits.js";
import { refusal } from "./text-field.js";

/** For controls that have no field of their own: a way to make an edit, and the reason if the last was refused. */
export function useEdit(): [attempt: (edit: Edit) => void, refused: JSX.Element | null] {
  const [error, setError] = useState<{ text: string; work: unknown } | null>(null);
  const attempt = (edit: Edit): void => {
    const text = refusal(() => session.edit(edit));
    setError(text === null ? null : { text, work: session.work.value });
  };
  return [
    attempt,
    error?.work === session.work.value ? (
      <p class="error" role="alert">
        {error.text}
      </p>
    ) : null,
  ];
}
