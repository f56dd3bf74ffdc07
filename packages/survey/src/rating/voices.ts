import { fold } from "@ivpf/text";
import { tableOf } from "../storage/link-table.js";
import type { Survey } from "../survey.js";

/** The names of the raters and of the criteria, in links and in rules, each once. */
export function voicesOf(survey: Survey): { raters: string[]; criteria: string[] } {
  const voices = [...tableOf(survey).rated.voices, ...(survey.rules ?? []).flatMap(({ ratings }) => ratings)];
  const distinct = (kind: "rater" | "criterion"): string[] => {
    const names = new Map<string, string>();
    for (const { [kind]: name } of voices)
      if (name !== undefined && !names.has(fold(name))) names.set(fold(name), name);
    return [...names.values()];
  };
  return { raters: distinct("rater"), criteria: distinct("criterion") };
}
