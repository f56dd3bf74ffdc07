import type { AlgebraOptions } from "@ivpf/numbers";
import { Refusal } from "../../common/findings.js";
import { isObject, type JsonObject } from "./parse.js";

/** What the project's own JSON says of itself. Its shape is in network.schema.json. */
export const OWN_FORMAT = "ivpf-network";
/** The newest version. It adds only "algebra" to version 1, in which all other files are still written. */
export const OWN_VERSION = 2;

/** Whether JSON is the project's own. One of a version that cannot be read is refused. */
export function isOwn(json: unknown): json is JsonObject {
  if (!isObject(json) || json.format !== OWN_FORMAT) return false;
  const version = typeof json.version === "string" ? Number(json.version) : json.version;
  if (version === 1 || version === OWN_VERSION) return true;
  if (typeof version === "number" && version > OWN_VERSION) {
    const why = `The file is in version ${version} of the format, and this release reads up to version ${OWN_VERSION}. Upgrade ivpf to read it.`;
    throw new Refusal("newer-version", why);
  }
  throw new Refusal("bad-graph", `The file needs "version": 1.`);
}

/** The rung and the sum that the project's JSON names. */
export function algebraIn({ version, algebra }: JsonObject): AlgebraOptions {
  if (Number(version) === 1) return {};
  if (isObject(algebra) && typeof algebra.rung === "number" && typeof algebra.sum === "string") {
    return { rung: algebra.rung, sum: algebra.sum };
  }
  throw new Refusal(
    "bad-graph",
    'A file in version 2 needs an "algebra", such as { "rung": 3, "sum": "einstein" }.',
  );
}
