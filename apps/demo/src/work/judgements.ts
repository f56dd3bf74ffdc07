import type { Network } from "@ivpf/graph";
import { equals, format, formatNumber, type Ivpfn } from "@ivpf/numbers";
import type { Judgement, Rating } from "@ivpf/survey";
import { fold } from "@ivpf/text";
import { algebraFor, scaleFor } from "./situation.js";
import type { Draft, Judging } from "./work.js";

/** Whose a rating is. */
export type Voice = Omit<Rating, "cost">;

const CLOSED = "closed";
/** A cost as the drawing and the figure write it: μ 0.4–0.5, ν [0.3, 0.4]. */
const DRAWN = /^\s*[μµ]\s*(.+?)[\s,;]*ν\s*(.+?)\s*$/;

/** Typed text as a word of the scale, as "closed" or as a cost. Throws an `IvpfnError` if it is none. */
export function readJudgement(text: string, judging: Judging): Judgement {
  const scale = scaleFor(judging);
  const term = scale.terms.find(({ value }) => value === scale.find(text));
  if (term) return term.name;
  return fold(text) === CLOSED ? CLOSED : readCost(text, judging);
}

export function readCost(text: string, judging: Judging): Ivpfn {
  const intervals = DRAWN.exec(text)
    ?.slice(1)
    .map((part) => {
      const [lower, upper = lower] = part.split(/(?<=\d)\s*[–-]\s*/);
      return part.startsWith("[") ? part : `[${lower}, ${upper}]`;
    });
  return algebraFor(judging).parseCost(intervals?.join(", ") ?? text, scaleFor(judging));
}

/** A judgement as it stands in a field. */
export function judgementText(cost: Judgement): string {
  return typeof cost === "string" ? cost : format(cost).slice(1, -1);
}

/** A cost as two short lines, to write on its arc. */
export function costLines({ mu, nu }: Ivpfn): string[] {
  const range = (ends: readonly number[]): string =>
    [...new Set(ends.map((end) => formatNumber(end, { precision: 2 })))].join("–");
  return [`μ ${range(mu)}`, `ν ${range(nu)}`];
}

/** The word that stands for exactly this cost, or else the cost. */
export function inWords(cost: Ivpfn, judging: Judging): Judgement {
  return scaleFor(judging).terms.find(({ value }) => equals(value, cost, 0))?.name ?? cost;
}

export function sameVoice(one: Voice, other: Voice): boolean {
  return (
    fold(one.rater ?? "") === fold(other.rater ?? "") &&
    fold(one.criterion ?? "") === fold(other.criterion ?? "")
  );
}

/** The ratings with one voice's judgement changed, added or, given null, taken out. */
export function withRating(
  ratings: readonly Rating[],
  { rater, criterion }: Voice,
  cost: Judgement | null,
): Rating[] {
  const at = ratings.findIndex((it) => sameVoice(it, { rater, criterion }));
  const fresh = cost === null ? [] : [{ cost, rater, criterion }];
  return at < 0 ? [...ratings, ...fresh] : ratings.toSpliced(at, 1, ...fresh);
}

/** The ratings if all their voices said the same. */
export function unanimous(ratings: readonly Rating[], cost: Judgement): Rating[] {
  return ratings.length > 0 ? ratings.map((rating) => ({ ...rating, cost })) : [{ cost }];
}

/** A panel with more voices is not offered a field for each in every row. */
const MOST_VOICES = 12;

/** The voices that speak anywhere among some links or rules. */
export function voicesAmong(rated: readonly { readonly ratings?: readonly Rating[] }[]): Voice[] {
  const voices: Voice[] = [];
  for (const { ratings = [] } of rated) {
    for (const { rater, criterion } of ratings) {
      if (!voices.some((it) => it.rater === rater && it.criterion === criterion))
        voices.push({ rater, criterion });
    }
    if (voices.length > MOST_VOICES) return [];
  }
  return voices;
}

/** A draft that says no more than a network's costs. */
export function draftOfArcs(network: Network): Draft {
  return {
    nodes: network.nodes.map((id) => network.node(id)),
    links: Array.from(network.arcs(), ({ from, to, cost }) => ({
      from,
      to,
      ratings: [{ cost: inWords(cost, {}) }],
    })),
    judging: {},
  };
}
