import type { Term } from "@ivpf/numbers";
import { count } from "@ivpf/text";
import { batch, signal } from "@preact/signals";
import { edit } from "../work/edits.js";
import { judge, offerRules, withRules } from "../work/judging-edits.js";
import { isOtherKind, messageOf } from "../work/words.js";
import { DEFAULT_SETTINGS, unpack, type Draft, type Work } from "../work/work.js";
import type { Companion } from "../worker/companion-jobs.js";
import type { Opened, Refused, Upload } from "../worker/file-jobs.js";
import { exampleWork, type Example } from "./examples.js";
import { base, draft, judging, notice, pane, session, view } from "./state.js";
import { busy, perform } from "./transfers.js";

/** The Open dialog: closed, or open with the last upload and what was wrong with it. */
export const opening = signal<
  ({ readonly upload?: Upload; readonly isNetwork?: boolean } & Partial<Refused>) | null
>(null);

/** The user's own scale that was last loaded or used. It is tried on a file whose words are unknown. */
let lastScale: readonly Term[] | undefined;
judging.subscribe(({ scale }) => (lastScale = scale ?? lastScale));

/** Opens a network, or adds a scale, nodes or rules to the one that is open or has just been refused. */
export async function openUpload(upload: Upload): Promise<void> {
  const name = upload.name ?? "Pasted network";
  const refused =
    opening.value?.isNetwork && opening.value.upload?.content !== upload.content ? opening.value : null;
  const result = await read(upload, name);
  if (!result) return;
  if ("packed" in result) return open(upload, name, result);

  const attributes = refused?.attributes ?? base.value.survey.links.attributes;
  const isNetwork = !isOtherKind(result.problems);
  const words = refused
    ? { scale: Array.isArray(refused.upload?.scale) ? lastScale : undefined }
    : judging.value;
  const found = isNetwork
    ? null
    : await perform<Companion | Refused | null>(`Reading ${name}…`, {
        run: (jobs) => jobs.readCompanion(upload, attributes, words),
      });
  if (!found || "problems" in found) opening.value = { upload, isNetwork, ...(found ?? result) };
  else if (!refused?.upload) await add(found, name);
  else if (!("rules" in found)) await openUpload({ ...refused.upload, ...found });
  else if (await openUnrated(refused.upload)) await add(found, name);
}

/** Opens files that came together. The largest is taken to be the network. */
export async function openFiles(files: Iterable<File>, options?: Partial<Upload>): Promise<void> {
  for (const file of [...files].sort((a, b) => b.size - a.size))
    await openUpload({ ...options, content: file, name: file.name });
}

/** Opens a network that has no costs, with a rule to fill in for each value of an attribute. */
export async function openToRate(upload: Upload, attribute: string): Promise<void> {
  if (!(await openUnrated(upload))) return;
  batch(() => {
    view.value = "judgements";
    pane.value = "rules";
    try {
      session.edit(offerRules(attribute));
    } catch (error) {
      notice.value = { text: messageOf(error) };
    }
  });
}

export async function openExample(example: Example): Promise<void> {
  busy.value?.cancel();
  const work = await exampleWork(example, async (content) => {
    const result = await read({ content, unrated: true }, example.name);
    return result && "packed" in result ? draftIn(result) : null;
  });
  if (work) replaceWork(work);
}

export function replaceWork(work: Work): void {
  batch(() => {
    notice.value = null;
    opening.value = null;
    session.open(work);
  });
}

async function openUnrated(upload: Upload): Promise<boolean> {
  await openUpload({ ...upload, unrated: true });
  return opening.value === null;
}

function open({ content }: Upload, name: string, opened: Opened): void {
  batch(() => {
    // Pasted text has no file to go back to.
    replaceWork({
      name,
      edited: typeof content === "string",
      draft: draftIn(opened),
      settings: { ...DEFAULT_SETTINGS, ...opened.ends },
    });
    const { nodeCount, arcCount } = base.value.network;
    notice.value = {
      text: `Opened ${count(nodeCount, "node")} and ${count(arcCount, "arc")}.`,
      details: opened.notes,
    };
  });
}

async function add(companion: Companion, name: string): Promise<void> {
  opening.value = null;
  const label = `adding ${name}`;
  try {
    let details: readonly string[] = [];
    if ("scale" in companion) {
      lastScale = companion.scale;
      session.edit(judge(label, () => companion));
    } else if ("rules" in companion) {
      session.edit(judge(label, (_, draft) => withRules(draft, companion.rules)));
      const { per } = judging.value;
      if (per)
        details = [
          `Each word is for ${per.unit} of “${per.attribute}”. That affects the route, and can be changed under Judgements.`,
        ];
    } else {
      const placed = await perform(`Reading ${name}…`, {
        draft: draft.value,
        run: (jobs) => jobs.placeNodes(companion.nodes),
      });
      if (!placed) return;
      const { nodes, space, crs, notes } = placed;
      session.edit(edit(label, ({ judging }) => ({ nodes, judging: { ...judging, space, crs } })));
      details = notes;
    }
    notice.value = { text: `Added the ${Object.keys(companion)[0]} in ${name}.`, details };
  } catch (error) {
    const kept = "scale" in companion ? " It is kept for the next file that you open." : "";
    notice.value = { text: `${name} does not fit this network.${kept}`, details: [messageOf(error)] };
  }
}

function draftIn({ packed, judging }: Opened): Draft {
  return { ...unpack(packed), judging };
}

/** Null if it was cancelled. */
function read(upload: Upload, name: string): Promise<Opened | Refused | null> {
  return perform<Opened | Refused>(`Reading ${name}…`, { run: (jobs) => jobs.read(upload, lastScale) }).catch(
    (error: unknown): Refused => ({
      problems: [{ code: "unreadable", message: `${name}: ${messageOf(error)}` }],
    }),
  );
}
