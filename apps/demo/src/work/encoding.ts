import { rankingNamed } from "@ivpf/ranking";
import * as z from "zod/mini";
import { fromVersion1, version1 } from "./formats/version-1.js";
import { fromVersion2, toVersion2, version2 } from "./formats/version-2.js";
import { rated } from "./situation.js";
import { messageOf } from "./words.js";
import type { Work } from "./work.js";

const FORMAT = "ivpf-demo";
const VERSION = 2;

const envelope = z.object({ format: z.literal(FORMAT), version: z.int() });

/** Text that cannot be read as work. The message is a predicate: "is damaged (…)". */
export class UnreadableError extends Error {
  override readonly name = "UnreadableError";
}

export function encodeWork(work: Work): string {
  return toVersion2(work, { format: FORMAT, version: VERSION });
}

export function decodeWork(text: string): Work {
  try {
    const json: unknown = JSON.parse(text);
    const { version } = checked(envelope, json);
    if (version > VERSION) {
      throw new UnreadableError(`comes from a newer release of this app (format version ${version})`);
    }
    return sound(
      version === 2 ? fromVersion2(checked(version2, json)) : fromVersion1(checked(version1, json)),
    );
  } catch (cause) {
    if (cause instanceof UnreadableError) throw cause;
    const reason =
      cause instanceof SyntaxError ? "it is not whole JSON" : messageOf(cause).replace(/\.$/, "");
    throw new UnreadableError(`is damaged (${reason})`, { cause });
  }
}

function checked<T>(schema: z.ZodMiniType<T>, json: unknown): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  throw new Error(`${result.error.issues[0].path.join(".") || "its content"} is missing or invalid`);
}

function sound(work: Work): Work {
  const ids = new Set(work.draft.nodes.map((node) => node.id));
  if (ids.size < work.draft.nodes.length) throw new Error("two nodes have the same id");
  const { from, to, ranking } = work.settings;
  if ([from, to].some((end) => typeof end === "string" && !ids.has(end)))
    throw new Error("the route's end is no node");
  if (ranking !== "auto") rankingNamed(ranking);
  rated(work.draft);
  return work;
}
