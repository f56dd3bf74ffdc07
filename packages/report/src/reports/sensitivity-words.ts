import type { Network } from "@ivpf/graph";
import type { ArcMargin, RuleMargin, Sensitivity } from "@ivpf/sensitivity";
import { isRated, type Rule } from "@ivpf/survey";
import { excerpt, listed } from "@ivpf/text";
import { nodeName } from "../node-name.js";
import { streetNames } from "../streets/stretches.js";
import { termsInOrder } from "../streets/words.js";

/** What an arc is called: its street on a map, and otherwise its ends. */
export function arcName(network: Network, arc: number): string {
  const { from, to } = network.arc(arc);
  const street = isRated(network) && network.survey.space ? streetNames(network)?.(arc) : undefined;
  return street === undefined
    ? `${nodeName(network, from)} → ${nodeName(network, to)}`
    : street || "a street with no name";
}

/** The links that a rule is about, as the subject of a sentence: "residential streets". */
export function ruleSubject({ when }: Rule): string {
  const tests = when
    .filter(([, test]) => test !== "")
    .map(([name, test]) => [name, excerpt(test).replaceAll("|", " or ")]);
  const kind = tests.find(([name]) => name.toLowerCase() === "highway");
  const others = tests.filter((test) => test !== kind).map((test) => test.join(" "));
  const noun = kind ? kind[1].split(" or ").map(plural).join(" or ") : "links";
  return tests.length === 0
    ? "all other links"
    : others.length > 0
      ? `${noun} with ${others.join(" and ")}`
      : noun;
}

/** A kind of street in the plural: "footways", "steps", "primary streets". */
function plural(kind: string): string {
  return /s$/.test(kind)
    ? kind
    : /(way|path|street|road|track|link)$/.test(kind)
      ? `${kind}s`
      : `${kind} streets`;
}

/** A factor with as many digits as it takes to show that it is not 1. */
export function formatFactor(factor: number): string {
  if (factor >= 100 || factor < 0.1) return String(Number(factor.toPrecision(factor < 1 ? 2 : 3)));
  let digits = 2;
  while (digits < 6 && factor !== 1 && Number(factor.toFixed(digits)) === 1) digits++;
  return factor.toFixed(digits);
}

/** One plain sentence on what a route rests on. It speaks of one change at a time. */
export function summariseSensitivity(network: Network, result: Sensitivity): string {
  const { route, complete } = result;
  if (route.arcs.length === 0) return "This route goes nowhere, so nothing can change it.";
  if (route.notes.some(({ code }) => code === "tied"))
    return "This route is tied with another, so the least change can tip it.";
  const sure =
    complete &&
    route.optimal &&
    [...result.arcs, ...result.rules, ...result.raters, ...result.criteria].every((it) => it.proven);
  const opening = sure ? "This route" : "As far as was found, this route";

  const voices = [
    ...result.raters.map((it) => [it.rater, it] as const),
    ...result.criteria.map((it) => [it.criterion, it] as const),
  ];
  const decisive = voices
    .filter(([, { without, whenWithout }]) => without && whenWithout.differs)
    .map(([name]) => excerpt(name));
  const leftOut =
    decisive.length > 0
      ? [`${decisive.length > 2 ? `any of ${listed(decisive, 3)}` : decisive.join(" or ")} is left out`]
      : [];
  const [weakest, next] = result.arcs.filter(({ factor }) => factor !== null);
  const byRule = ruleConditions(network, result.rules);
  const byArc =
    byRule.length > 0 || !weakest
      ? []
      : [arcCondition(network, weakest), ...(next ? ["another arc's cost moves further"] : [])];
  const conditions = [...leftOut, ...byRule, ...byArc];
  if (conditions.length === 0) {
    return `${opening} holds whatever any one arc costs${result.arcs.every((it) => it.needed || !it.onRoute) ? ": there is no other" : ""}.`;
  }
  let steady = voices.length > 1 && decisive.length === 0 ? " without any one rater or criterion," : "";
  if (result.rules.length > 0) steady = byRule.length === 0 ? " whatever word any one rule has," : "";
  return `${opening} holds${steady} unless ${conditions.join(", or ")}.`;
}

/** The nearest changes of a rule's word, and how many more there are. */
function ruleConditions(network: Network, margins: readonly RuleMargin[]): string[] {
  const rules = (isRated(network) && network.survey.rules) || [];
  const terms = termsInOrder(network).map(({ name }) => name);
  const changes = margins
    .flatMap(({ rule, up, down, whenUp, whenDown, word }) => {
      const verb = `${ruleSubject(rules[rule])} are ${word === "closed" ? "opened and " : ""}rated`;
      return [
        ...(up && whenUp
          ? [{ ...whenUp, text: `${verb} ${up}${up === terms.at(-1) ? "" : " or worse"}` }]
          : []),
        ...(down && whenDown
          ? [{ ...whenDown, text: `${verb} ${down}${down === terms[0] ? "" : " or better"}` }]
          : []),
      ];
    })
    .sort((a, b) => a.steps - b.steps || b.share - a.share)
    .map(({ text }) => text);
  return changes.length <= 3
    ? changes
    : [...changes.slice(0, 2), `one of ${changes.length - 2} other changes is made to a rule`];
}

function arcCondition(network: Network, { arc, factor, word, onRoute }: ArcMargin): string {
  const rated = word === null ? "" : ` (rated ${word}, it ${onRoute ? "is given up" : "is used"})`;
  return `${arcName(network, arc)} costs ${formatFactor(factor as number)} times as much${rated}`;
}
