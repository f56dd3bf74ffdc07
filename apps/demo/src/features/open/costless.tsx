import { defaultScale, parseCost } from "@ivpf/numbers";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { openToRate, openUpload } from "../../state/files.js";
import { AttributeOptions } from "../../widgets/attribute-options.js";
import { refusal } from "../../widgets/text-field.js";
import type { Upload } from "../../worker/file-jobs.js";

/** The ways to open a file whose links lack costs. Each acts only when its own button is pressed. */
export function Costless({
  upload,
  attributes,
}: {
  upload: () => Upload;
  attributes: readonly string[];
}): JSX.Element {
  const [error, setError] = useState<string | null>(null);
  const valueOf = (id: string): string => (document.getElementById(id) as HTMLInputElement).value;
  const withDefault = (): void => {
    const text = valueOf("default-cost");
    const cost = (): Partial<Upload> =>
      defaultScale.find(text) && !upload().scale ? { defaultWord: text } : { defaultCost: parseCost(text) };
    setError(refusal(() => void openUpload({ ...upload(), ...cost() })));
  };
  return (
    <>
      {attributes.length > 0 && (
        <div class="field">
          <label for="rate-by">Rate each kind of link, by</label>
          <div class="row unbroken">
            <select id="rate-by">
              <AttributeOptions names={attributes} />
            </select>
            <button
              type="button"
              class="primary"
              onClick={() => void openToRate(upload(), valueOf("rate-by"))}
            >
              Open and rate
            </button>
          </div>
        </div>
      )}
      <div class="field">
        <label for="default-cost">Default cost, for arcs that have none</label>
        <div class="row unbroken">
          <input
            id="default-cost"
            defaultValue="medium"
            autocomplete="off"
            aria-invalid={error !== null}
            onKeyDown={(event) => {
              if (event.key !== "Enter") return;
              event.preventDefault();
              withDefault();
            }}
          />
          <button type="button" class={attributes.length > 0 ? undefined : "primary"} onClick={withDefault}>
            Open with this cost
          </button>
        </div>
        {error && (
          <p class="error" role="alert">
            {error}
          </p>
        )}
      </div>
    </>
  );
}
