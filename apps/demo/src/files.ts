import { batch, signal } from "@preact/signals";
import type { Remote } from "comlink";
import { count } from "@ivpf/text";
import { exampleWork, type Example } from "./examples.js";
import { notice, session } from "./state.js";
import { messageOf } from "./words.js";
import { DEFAULT_SETTINGS, unpack, type Draft } from "./work/work.js";
import type { Exported } from "./worker/export-jobs.js";
import type { Opened, Refused, Upload } from "./worker/file-jobs.js";
import { Lane, type Task } from "./worker/lane.js";
import type { Jobs } from "./worker/worker.js";

const lane = new Lane();

/** The reading or writing that is under way. */
export const busy = signal<{ readonly text: string; readonly cancel: () => void } | null>(null);

/** The Open dialog: closed, or open with the last upload and what was wrong with it. */
export const opening = signal<({ readonly upload?: Upload } & Partial<Refused>) | null>(null);

export async function openUpload(upload: Upload): Promise<void> {
  const name = upload.name ?? "Pasted network";
  const result = await read(upload, name);
  if (!result) return;
  const { draft, ends, notes } = result;
  batch(() => {
    opening.value = null;
    // Pasted text has no file to go back to.
    const edited = typeof upload.content === "string";
    session.open({ name, edited, draft, settings: { ...DEFAULT_SETTINGS, ...ends } });
    const size = `${count(draft.nodes.length, "node")} and ${count(draft.arcs.length, "arc")}`;
    notice.value = { text: `Opened ${size}.`, details: notes };
  });
}

export function openFile(file: File, options?: Partial<Upload>): void {
  void openUpload({ ...options, content: file, name: file.name });
}

export async function openExample(example: Example): Promise<void> {
  const { source, name } = example;
  busy.value?.cancel();
  const draft = typeof source === "string" ? (await read({ content: source }, name))?.draft : source();
  notice.value = null;
  if (draft) session.open(exampleWork(example, draft));
}

export async function exportFile(
  ending: string,
  run: (jobs: Remote<Jobs>) => Promise<Exported>,
): Promise<void> {
  const { name, draft } = session.work.value;
  const fileName = `${stem(name)}${ending}`;
  try {
    const exported = await perform(`Writing ${fileName}…`, { draft, run });
    if (!exported) return;
    download(exported.content, fileName);
    notice.value = { text: `Exported ${fileName}.`, details: exported.notes };
  } catch (error) {
    notice.value = { text: `${fileName} was not exported.`, details: [messageOf(error)] };
  }
}

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function stem(name: string): string {
  const words = name.replace(/\.\w{2,7}$|['’]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["network"];
  return words.join("-").toLowerCase();
}

/** Null if it was cancelled, or if the dialog now shows its problems. */
async function read(upload: Upload, name: string): Promise<(Opened & { draft: Draft }) | null> {
  const result = await perform<Opened | Refused>(`Reading ${name}…`, {
    run: (jobs) => jobs.read(upload),
  }).catch((error: unknown): Refused => ({
    problems: [{ code: "unreadable", message: `${name}: ${messageOf(error)}` }],
  }));
  if (!result) return null;
  if ("packed" in result) return { ...result, draft: unpack(result.packed) };
  opening.value = { upload, problems: result.problems };
  return null;
}

/** Runs a task in place of any that is under way. Null if it is cancelled. */
async function perform<T>(text: string, task: Task<T>): Promise<T | null> {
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
