import { fold } from "@ivpf/text";
import { type Attribute, findAttribute, membersOf, numberIn } from "../storage/attributes.js";
import { tableOf } from "../storage/link-table.js";
import type { Rule, Survey } from "../survey.js";

/** What a link has for an attribute. Numbers are spelled one way, so that `30` fits `30.0`. */
interface Value {
  readonly spellings: readonly string[];
  readonly numbers: readonly number[];
}

const COMPARISONS: Readonly<Record<string, (value: number, limit: number) => boolean>> = {
  "<=": (value, limit) => value <= limit,
  ">=": (value, limit) => value >= limit,
  "<": (value, limit) => value < limit,
  ">": (value, limit) => value > limit,
};

/** The attributes that any rule tests, by the names that the rules give them. */
export function testedBy(rules: readonly Rule[]): string[] {
  return [
    ...new Set(rules.flatMap(({ when }) => when.filter(([, test]) => test !== "").map(([name]) => name))),
  ];
}

/** For each link, the first rule in force that it fits, or −1. Every tested attribute must exist. */
export function matchRules(survey: Survey, inForce: (rule: number) => boolean): Int32Array {
  const { rules = [] } = survey;
  const table = tableOf(survey);
  const conditions = rules.map(({ when }, rule) => (inForce(rule) ? when : null));
  return table.remember("rules", survey, JSON.stringify([conditions, survey.space]), () => {
    const names = testedBy(rules);
    const attributes = names.map((name) => findAttribute(survey, name) as Attribute);
    const tests = conditions.map((when) =>
      when
        ?.filter(([, test]) => test !== "")
        .map(([name, test]) => ({ at: names.indexOf(name), fits: compile(test) })),
    );
    // Thousands of links share a few kinds, and each kind is matched once.
    const known = new Map<string, number>();
    return new Int32Array(table.count).map((_, link) => {
      const texts = attributes.map((attribute) => attribute.text(link));
      const kind = texts.join("\0");
      let rule = known.get(kind);
      if (rule === undefined) {
        const values = texts.map(valueOf);
        known.set(kind, (rule = tests.findIndex((all) => all?.every(({ at, fits }) => fits(values[at])))));
      }
      return rule;
    });
  });
}

/** The comparison in a test, such as `<=30`. Its limit is NaN if what follows the sign is no number. */
export function comparisonIn(test: string): { sign: string; limit: number } | undefined {
  const [, sign, rest] = /^(<=?|>=?)\s*(.*)/.exec(test.trim().replace("≤", "<=").replace("≥", ">=")) ?? [];
  return sign ? { sign, limit: numberIn(rest) } : undefined;
}

function compile(test: string): (value: Value) => boolean {
  const options = test.split("|");
  // The whole test counts too, so that a value which holds a bar fits itself.
  const spellings = new Set([test, ...options].map(spellingOf));
  const comparisons = options.flatMap((option) => comparisonIn(option) ?? []);
  return (value) =>
    value.spellings.some((spelling) => spellings.has(spelling)) ||
    comparisons.some(({ sign, limit }) => value.numbers.some((number) => COMPARISONS[sign](number, limit)));
}

function valueOf(text: string): Value {
  const members = text === "" ? [] : [text, ...membersOf(text)];
  return { spellings: members.map(spellingOf), numbers: members.map(numberIn) };
}

/** Long ids keep their digits, which a number would round. */
export function spellingOf(text: string): string {
  const number = numberIn(text.trim());
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? String(number) : fold(text);
}
