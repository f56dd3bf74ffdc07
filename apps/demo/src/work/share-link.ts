import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "./limits.js";
import { decodeWork, encodeWork, UnreadableError } from "./encoding.js";
import type { Work } from "./work.js";

const PREFIX = "#share=";

/** No network with more arcs or nodes comes near fitting, so it is refused without being compressed. */
const HOPELESS = 20_000;

export function isShareFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The part of a link from its `#` on, or null when the work is too large for one. */
export function shareFragment(work: Work): string | null {
  if (work.draft.links.length + work.draft.nodes.length > HOPELESS) return null;
  const packed = deflateSync(strToU8(encodeWork({ ...work, edited: false })), { level: 9 });
  const base64 = btoa(strFromU8(packed, true));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return fragment.length <= LIMITS.linkLength ? fragment : null;
}

export function sharedWork(fragment: string): Work {
  // The limit on length also bounds what a link can unpack to.
  if (fragment.length > LIMITS.linkLength) throw new UnreadableError("is longer than a share link can be");
  return decodeWork(unpack(fragment.slice(PREFIX.length)));
}

function unpack(payload: string): string {
  try {
    const packed = strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true);
    return strFromU8(inflateSync(packed));
  } catch (cause) {
    throw new UnreadableError("is damaged (it may have been cut short)", { cause });
  }
}
