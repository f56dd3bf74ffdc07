import { defaultScale } from "./default-scale.js";
import { IvpfnError } from "./error.js";
import type { Ivpfn } from "./ivpfn.js";
import type { Scale } from "./linguistic-scale.js";
import { parse } from "./parse.js";

/** Reads a cost written as a term of `scale` or in any notation that {@link parse} reads. A term comes first. */
export function parseCost(text: string, scale: Scale = defaultScale): Ivpfn {
  return parseCostWith(parse, text, scale);
}

export function parseCostWith(parse: (text: string) => Ivpfn, text: string, scale: Scale): Ivpfn {
  if (!scale?.terms)
    throw new IvpfnError("bad-scale", "The second argument must be a scale from defineScale.");
  if (typeof text !== "string") return parse(text);
  const meantAsTerm = /^\s*\p{L}/u.test(text);
  return meantAsTerm ? scale.get(text) : (scale.find(text) ?? parse(text));
}
