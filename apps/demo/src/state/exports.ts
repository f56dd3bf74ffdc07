import type { Remote } from "comlink";
import { messageOf } from "../work/words.js";
import type { Exported } from "../worker/export-jobs.js";
import type { Jobs } from "../worker/worker.js";
import { ends, notice, session } from "./state.js";
import { perform } from "./transfers.js";

export async function exportFile(
  ending: string,
  run: (jobs: Remote<Jobs>) => Promise<Exported>,
): Promise<void> {
  const { name, draft } = session.work.value;
  const fileName = `${stem(name)}${ending}`;
  try {
    const exported = await perform(`Writing ${fileName}…`, { draft, ends: ends.value, run });
    if (!exported) return;
    download(exported.content, fileName);
    notice.value = { text: `Exported ${fileName}.`, details: exported.notes };
  } catch (error) {
    notice.value = { text: `${fileName} was not exported. ${messageOf(error)}` };
  }
}

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Puts text on the clipboard, and says whether the browser let it. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function stem(name: string): string {
  const words = name.replace(/\.\w{2,7}$|['’]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["network"];
  return words.join("-").toLowerCase();
}
