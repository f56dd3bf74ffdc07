import type { Problem } from "@ivpf/io";
import { parseCost } from "@ivpf/numbers";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { count } from "@ivpf/text";
import { busy, opening, openUpload } from "../files.js";
import { FIELDS, withFields } from "../words.js";
import type { Upload } from "../worker/file-jobs.js";
import { IconButton } from "./icon.js";
import { Working } from "./progress.js";
import { ReadingOptions, readingOptions } from "./reading-options.js";
import { refusal, TermList, TERMS } from "./text-field.js";

const SAMPLE = "from,to,cost\nA,B,low\nB,C,⟨[0.4, 0.5], [0.3, 0.4]⟩";

type Source = Pick<Upload, "content" | "name">;

export function OpenDialog(): JSX.Element {
  const { upload, problems = [] } = opening.value ?? {};
  const dialog = useRef<HTMLDialogElement>(null);
  const form = useRef<HTMLFormElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const [costError, setCostError] = useState<string | null>(null);
  const text = typed ?? (typeof upload?.content === "string" ? upload.content : "");
  const file = typed === null && upload?.content instanceof Blob ? upload : undefined;
  const lacksCosts = problems.some(({ code }) => code === "no-costs" || code === "missing-cost");

  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => setTyped(null), [upload]);

  const read = ({ content, name }: Source, withDefaultCost: boolean): void => {
    const fields = new FormData(form.current as HTMLFormElement);
    const cost = withDefaultCost ? (fields.get("default-cost") as string | null) : null;
    const start = (): void => {
      const defaultCost = cost === null ? undefined : parseCost(cost);
      void openUpload({ ...readingOptions(fields), content, name, defaultCost });
    };
    setCostError(refusal(start));
  };
  const close = (): void => {
    busy.value?.cancel();
    opening.value = null;
  };

  return (
    <dialog ref={dialog} aria-labelledby="open-title" onClose={close}>
      <form
        ref={form}
        onDrop={(event) => {
          const dropped = event.dataTransfer?.files[0];
          if (!dropped || (event.target as Element).matches("input[type=file]")) return;
          event.preventDefault();
          read({ content: dropped, name: dropped.name }, false);
        }}
        onSubmit={(event) => {
          event.preventDefault();
          read(file ?? { content: text }, true);
        }}
      >
        <div class="row spread">
          <h2 id="open-title">Open a network</h2>
          <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
        </div>
        {problems.length > 0 && <Problems name={upload?.name} problems={problems} />}
        {lacksCosts && <DefaultCost error={costError} />}
        <label class="chooser">
          <input
            type="file"
            onChange={({ currentTarget }) => {
              const chosen = currentTarget.files?.[0];
              if (chosen) read({ content: chosen, name: chosen.name }, false);
              // So that the same file can be chosen again once it is mended.
              currentTarget.value = "";
            }}
          />
          <b>{file ? "Choose another file" : "Choose a file"}</b>
          <span class="quiet">or drop it on the page: CSV, TSV, Excel, JSON or GraphML</span>
        </label>
        <label class="field">
          Or paste a table, from a spreadsheet or a paper
          <textarea
            rows={file ? 3 : 5}
            spellcheck={false}
            placeholder={SAMPLE}
            value={text}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
        </label>
        <ReadingOptions
          wanted={problems.some(({ remedies }) => remedies?.some(({ option }) => FIELDS[option]))}
        />
        <div class="row actions">
          {busy.value && <Working {...busy.value} />}
          <button class="primary" disabled={!file && text.trim() === ""}>
            {file ? "Read it again" : "Open the text"}
          </button>
        </div>
      </form>
    </dialog>
  );
}

function Problems({
  name = "The text",
  problems,
}: {
  name?: string;
  problems: readonly Problem[];
}): JSX.Element {
  if (problems[0].code === "no-costs") {
    return (
      <p class="banner" role="alert">
        {name} has nodes and arcs, but no costs. Give every arc the same one, and edit them afterwards.
      </p>
    );
  }
  const listed = problems.filter(({ code }) => code !== "more-problems").length;
  return (
    <div class="problems" role="alert">
      <p>
        <b>
          {name} has {listed < problems.length && "more than "}
          {count(listed, "problem")}.
        </b>{" "}
        Your work is as it was.
      </p>
      <ul tabIndex={0} aria-label="Problems">
        {problems.map((problem) => (
          <li key={problem.message}>{withFields(problem)}</li>
        ))}
      </ul>
    </div>
  );
}

function DefaultCost({ error }: { error: string | null }): JSX.Element {
  return (
    <div class="field">
      <label for="default-cost">Default cost, for arcs that have none</label>
      <div class="row unbroken">
        <input
          id="default-cost"
          name="default-cost"
          list={TERMS}
          defaultValue="medium"
          autocomplete="off"
          aria-invalid={error !== null}
        />
        <button class="primary">Open with this cost</button>
      </div>
      <TermList />
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
