import { defaultScale, score, type Ivpfn, type Term } from "@ivpf/numbers";
import type { Survey } from "@ivpf/survey";

/** The terms that are costlier than a judgement, or cheaper, nearest first. All are cheaper than "closed". */
export function wordsBeyond(
  { scale = defaultScale }: Survey,
  judged: Ivpfn | "closed",
  way: "up" | "down",
): Term[] {
  const sign = way === "up" ? 1 : -1;
  const own = judged === "closed" ? Infinity : score(judged);
  return scale.terms
    .filter(({ value }) => sign * (score(value) - own) > 1e-12)
    .sort((a, b) => sign * (score(a.value) - score(b.value)));
}
