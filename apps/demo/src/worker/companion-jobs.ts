import {
  ReadError,
  readNodes,
  readRules,
  readScale,
  readSurvey,
  writeNetwork,
  type NodeList,
  type Problem,
} from "@ivpf/io";
import { ZERO, type Term } from "@ivpf/numbers";
import { rate, type Rule } from "@ivpf/survey";
import { fold } from "@ivpf/text";
import { rated, scaleFor } from "../work/situation.js";
import { isOtherKind } from "../work/words.js";
import { draftOf, type Draft, type Judging } from "../work/work.js";
import { bytesOf, type Upload } from "./file-jobs.js";
import { draft } from "./loaded.js";

/** A file that is no network, but adds to one. */
export type Companion =
  { readonly scale: readonly Term[] } | { readonly nodes: NodeList } | { readonly rules: readonly Rule[] };

/**
 * Reads a file as a scale, a list of nodes, or rules about some of the given attributes. If it is one of those but
 * has faults in its rows, they are returned. Null if it is none.
 */
export async function readCompanion(
  { content, name }: Upload,
  attributes: readonly string[],
  judging: Judging,
): Promise<Companion | { readonly problems: readonly Problem[] } | null> {
  const [bytes, options] = [await bytesOf(content), { name, rung: judging.rung }];
  const known = new Set(["length", ...attributes].map(fold));
  const readers: (() => Promise<Companion | null>)[] = [
    async () => ({ nodes: await readNodes(bytes, options) }),
    async () => ({ scale: (await readScale(bytes, options)).terms }),
    async () => {
      const rules = await readRules(bytes, { ...options, scale: scaleFor(judging) });
      return rules.some(({ when }) => when.some(([attribute]) => known.has(fold(attribute))))
        ? { rules }
        : null;
    },
  ];
  for (const reader of readers) {
    try {
      return await reader();
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      if (!isOtherKind(error.problems)) return { problems: error.problems };
    }
  }
  return null;
}

/** The loaded draft's nodes with a list's labels and positions, just as if the list had been read with the file. */
export async function placeNodes(
  list: NodeList,
): Promise<Pick<Draft, "nodes"> & Pick<Judging, "space" | "crs"> & { readonly notes: readonly string[] }> {
  const whole = rate({ ...rated(draft).survey, ignored: [], defaultCost: ZERO });
  const { survey, notes } = await readSurvey([...writeNetwork(whole, "json").chunks].join(""), {
    nodes: list,
  });
  return {
    nodes: draftOf(survey).nodes,
    space: survey.space,
    crs: survey.crs,
    notes: notes.map(({ message }) => message),
  };
}
