import { chmodSync, chownSync, readFileSync, renameSync, writeFileSync, type Stats } from "node:fs";

/**
 * Gives a file the content of a draft, and keeps its mode, owner and hard links. Renaming is atomic, so it is
 * used wherever it keeps those. Nothing here waits, so no signal that we listen for can leave half a file.
 */
export function replaceFile(file: string, stats: Stats, draft: string): void {
  if (stats.nlink === 1 && takesAfter(draft, stats)) renameSync(draft, file);
  else writeFileSync(file, readFileSync(draft));
}

function takesAfter(draft: string, { uid, gid, mode }: Stats): boolean {
  try {
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    return true;
  } catch {
    return false;
  }
}
