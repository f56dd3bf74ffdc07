import { batch, signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { margins } from "../../state/results.js";
import { draft, highlight, notice, session, takeover } from "../../state/state.js";
import { whilePointedAt } from "../../widgets/parts.js";
import { refusal } from "../../widgets/text-field.js";
import type { Edit } from "../../work/edits.js";
import type { Path } from "../../work/excerpt.js";
import type { Draft } from "../../work/work.js";

const tried = signal<{ readonly label: string; readonly draft: Draft } | null>(null);

interface Props {
  /** Completes "Try …". */
  readonly label: string;
  readonly edit: () => Edit;
  /** The route that would take over. */
  readonly instead?: Path | null;
  /** What would be changed. */
  readonly at?: readonly Path[];
  readonly class?: string;
  readonly children?: ComponentChildren;
}

/** A change that can be seen in the drawing before it is made. */
export function Trial({ label, edit, instead = null, at = [], ...button }: Props): JSX.Element {
  const point = (on: boolean): void => {
    takeover.value = on ? instead : null;
    highlight.value = on ? at : [];
  };
  const tryIt = (): void => {
    // Margins that are about to be replaced may speak of other links.
    if (!margins.current) return;
    const refused = refusal(() =>
      batch(() => {
        session.edit(edit());
        tried.value = { label, draft: draft.value };
      }),
    );
    if (refused) notice.value = { text: refused };
  };
  return (
    <button
      {...button}
      title={`Try ${label}`}
      aria-label={button.children ? undefined : `Try ${label}`}
      onClick={tryIt}
      {...whilePointedAt(point)}
    />
  );
}

/** Says which change is being tried, for as long as it is the latest. */
export function Tried(): JSX.Element | null {
  if (tried.value?.draft !== draft.value) return null;
  return (
    <div class="banner" role="status">
      <p>You are trying {tried.value.label}.</p>
      <button onClick={() => session.undo()}>Take it back</button>
    </div>
  );
}
