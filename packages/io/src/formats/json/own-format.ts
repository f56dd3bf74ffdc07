import { Refusal } from "../../common/findings.js";
import { isObject, type JsonObject } from "./parse.js";

/** What the project's own JSON says of itself. Its shape is in network.schema.json. */
export const OWN_FORMAT = "ivpf-network";
export const OWN_VERSION = 1;

/** Whether JSON is the project's own. One of a version that cannot be read is refused. */
export function isOwn(json: unknown): json is JsonObject {
  if (!isObject(json) || json.format !== OWN_FORMAT) return false;
  const version = typeof json.version === "string" ? Number(json.version) : json.version;
  if (version === OWN_VERSION) return true;
  if (typeof version === "number" && version > OWN_VERSION) {
    const why = `The file is in version ${version} of the format, and this release reads up to version ${OWN_VERSION}. Upgrade ivpf to read it.`;
    throw new Refusal("newer-version", why);
  }
  throw new Refusal("bad-graph", `The file needs "version": ${OWN_VERSION}.`);
}
