import { judgeRule, type RatedNetwork } from "@ivpf/survey";
import type { RuleMargin } from "./result.js";
import type { WhatIf } from "./what-if.js";
import { wordsBeyond } from "./words.js";

/** Tries a rule at each word above its own and below, until the route changes. */
export function ruleMargin({ survey }: RatedNetwork, rule: number, trial: WhatIf): RuleMargin {
  const { rules = [] } = survey;
  const own = judgeRule(survey, rule);
  let proven = true;

  const nearest = (way: "up" | "down"): [string, RuleMargin["whenUp"]] | [null, null] => {
    const terms = own ? wordsBeyond(survey, own.judged, way) : [];
    for (const [before, { name }] of terms.entries()) {
      // Each rater says the new word, so that the weights still have names to go with.
      const ratings = rules[rule].ratings.map((rating) => ({ ...rating, cost: name }));
      const { proven: sure, ...change } = trial({ rules: rules.with(rule, { ...rules[rule], ratings }) });
      proven &&= sure;
      if (change.differs && (sure || change.route)) return [name, { ...change, steps: before + 1 }];
    }
    return [null, null];
  };
  const [[up, whenUp], [down, whenDown]] = [nearest("up"), nearest("down")];
  return { rule, word: own?.word ?? null, up, down, whenUp, whenDown, proven };
}
