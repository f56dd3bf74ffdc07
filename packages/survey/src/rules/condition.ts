import { fold } from "@ivpf/text";
import { numberIn } from "../storage/attributes.js";

/** The comparison in a test, such as `<=30`. Its limit is NaN if what follows the sign is no number. */
export function comparisonIn(test: string): { sign: string; limit: number } | undefined {
  const [, sign, rest] = /^(<=?|>=?)\s*(.*)/.exec(test.trim().replace("≤", "<=").replace("≥", ">=")) ?? [];
  return sign ? { sign, limit: numberIn(rest) } : undefined;
}

/** Numbers are spelled one way, so that `30` fits `30.0`. Long ids keep their digits, which a number would round. */
export function spellingOf(text: string): string {
  const number = numberIn(text.trim());
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? String(number) : fold(text);
}
