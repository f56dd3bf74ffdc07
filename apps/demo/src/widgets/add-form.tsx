import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { refusal } from "./text-field.js";

interface Props {
  readonly action: string;
  /** Gets the text of each named field, and throws to refuse it. */
  readonly add: (field: (name: string) => string) => void;
  readonly children: ComponentChildren;
}

/** A row of fields that adds something, and is then ready for the next. */
export function AddForm({ action, add, children }: Props): JSX.Element {
  const [error, setError] = useState<string | null>(null);
  const submit = (form: HTMLFormElement): void => {
    const fields = new FormData(form);
    const reason = refusal(() => add((name) => fields.get(name) as string));
    setError(reason);
    if (reason !== null) return;
    form.reset();
    form.querySelector("input")?.focus();
  };
  return (
    <form
      class="add-form"
      aria-label={action}
      autocomplete="off"
      onInput={() => setError(null)}
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget);
      }}
    >
      <div class="row unbroken">
        {children}
        <button>{action}</button>
      </div>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </form>
  );
}
