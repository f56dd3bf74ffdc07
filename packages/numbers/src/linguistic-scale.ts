import { quote } from "@ivpf/text";
import { euclideanDistance } from "./comparison.js";
import { IvpfnError } from "./error.js";
import { type Ivpfn, ivpfn } from "./ivpfn.js";
import { suggest } from "./suggest.js";

/** A word that stands for a number. */
export interface Term {
  readonly name: string;
  readonly abbreviation?: string;
  readonly value: Ivpfn;
}

/** A linguistic scale. Words are looked up by name or abbreviation, whatever the case, spaces, hyphens or underscores. */
export interface Scale {
  readonly terms: readonly Term[];
  /** The number that a word stands for, if it is on the scale. */
  find(word: string): Ivpfn | undefined;
  /** The number that a word stands for. For a word that is not on the scale, the error names the nearest one. */
  get(word: string): Ivpfn;
  /** The term at the least Euclidean distance from `a`; at a tie, the earlier one. */
  nearest(a: Ivpfn): Term;
}

/** An error lists no more terms than this. */
const LISTED = 12;

/** Makes a scale of one's own. No two terms may answer to the same word. */
export function defineScale(terms: Iterable<Term>): Scale {
  return scaleWith(ivpfn, euclideanDistance, terms);
}

export function scaleWith(
  make: typeof ivpfn,
  between: typeof euclideanDistance,
  terms: Iterable<Term>,
): Scale {
  const checked = Object.freeze(Array.from(terms, (term, index) => checkedTerm(make, term, index)));
  if (checked.length === 0) throw new IvpfnError("bad-scale", "A scale needs at least one term.");
  const byWord = indexByWord(checked);
  const find = (word: string): Ivpfn | undefined => (byWord.get(word) ?? byWord.get(keyOf(word)))?.value;
  return Object.freeze({
    terms: checked,
    find,
    get(word: string): Ivpfn {
      const value = find(word);
      if (!value) throw unknownTerm(word, checked, byWord);
      return value;
    },
    nearest(a: Ivpfn): Term {
      const distance = (term: Term): number => between(a, term.value);
      return checked.reduce((best, term) => (distance(term) < distance(best) ? term : best));
    },
  });
}

function checkedTerm(make: typeof ivpfn, { name, abbreviation, value }: Term, index: number): Term {
  if (typeof name !== "string" || name.trim() === "") {
    throw new IvpfnError("bad-scale", `Term ${index + 1} of the scale has no name.`);
  }
  if (!value?.mu || !value.nu) {
    throw new IvpfnError("bad-scale", `The term ${quote(name)} needs a value, made with ivpfn or parse.`);
  }
  return Object.freeze({
    name,
    ...(abbreviation?.trim() && { abbreviation }),
    value: make(value.mu, value.nu),
  });
}

/** Holds each word as it was written too, so that the usual spelling is found without working out its key. */
function indexByWord(terms: readonly Term[]): Map<string, Term> {
  const byWord = new Map<string, Term>();
  for (const term of terms) {
    for (const word of [term.name, term.abbreviation ?? term.name]) {
      const rival = byWord.get(keyOf(word)) ?? term;
      if (rival !== term) {
        throw new IvpfnError(
          "bad-scale",
          `${quote(word)} could mean the term ${quote(rival.name)} or the term ${quote(term.name)}, but a word may stand for only one.`,
        );
      }
      byWord.set(keyOf(word), term).set(word, term);
    }
  }
  return byWord;
}

/** Gaps between words are dropped. Those that carry meaning stay, as in "-1", "A-" and "1-2". */
function keyOf(word: string): string {
  const lower = word.normalize("NFKC").trim().toLowerCase();
  return lower.replace(/[\s_\p{Pd}−]+/gu, (gap: string, at: number) => {
    const [before, after] = [lower[at - 1], lower[at + gap.length]];
    const meaningful = !before || !after || /\d\d/.test(before + after);
    return meaningful ? gap.replace(/[\p{Pd}−]/gu, "-") : "";
  });
}

/** Whether a word is a name with its first part cut to an initial, as "v. low" is. By spelling, "low" is nearer. */
function shortens(word: string, name: string): boolean {
  const [first, ...rest] = name.trim().split(/\s+/);
  return rest.length > 0 && keyOf(word.replaceAll(".", "")) === keyOf(first[0] + rest.join(""));
}

function unknownTerm(word: string, terms: readonly Term[], byWord: Map<string, Term>): IvpfnError {
  const [nearKey] = suggest(keyOf(word), byWord.keys(), 1);
  const near = terms.find(({ name }) => shortens(word, name)) ?? byWord.get(nearKey);
  const names = terms.slice(0, LISTED).map(({ name }) => quote(name));
  const advice = near
    ? `Did you mean ${quote(near.name)}?`
    : `Its terms are ${names.join(", ")}${terms.length > LISTED ? " and more" : ""}.`;
  return new IvpfnError("unknown-term", `${quote(word)} is not a term of the scale. ${advice}`);
}
