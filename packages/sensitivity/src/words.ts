import { algebra as algebraOf, type Ivpfn, type Term } from "@ivpf/numbers";
import { scaleOf, type Survey } from "@ivpf/survey";

/** The terms that are costlier than a judgement, or cheaper, nearest first. All are cheaper than "closed". */
export function wordsBeyond(survey: Survey, judged: Ivpfn | "closed", way: "up" | "down"): Term[] {
  const { score } = survey.algebra ?? algebraOf();
  const sign = way === "up" ? 1 : -1;
  const own = judged === "closed" ? Infinity : score(judged);
  return scaleOf(survey)
    .terms.filter(({ value }) => sign * (score(value) - own) > 1e-12)
    .sort((a, b) => sign * (score(a.value) - score(b.value)));
}
