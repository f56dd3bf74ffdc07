import { fromAdditive } from "@ivpf/numbers";
import { gargM, scoreAccuracy, type Ranking } from "@ivpf/ranking";
import {
  RANKING_SWITCHED,
  RANKINGS_DIFFER,
  SWITCHED_AS_CHEAP,
  SWITCHED_AS_SLOW,
  type Note,
} from "../answers/notes.js";
import { saturatesM } from "../answers/route.js";
import type { Query } from "../asking/query.js";
import { compareShape } from "../kernel/label.js";
import { findBest, type Best, type Known } from "./best-route.js";

/** The ranking that an answer uses, with what `auto` has to say, and what it found while choosing. */
export interface Choice extends Known {
  readonly ranking: Ranking;
  readonly notes: readonly Note[];
}

/** The part of the budget within which M must be proven, for `auto` to keep it. */
export const TRIAL = 1 / 20;

/** Resolves `auto`: Garg's M, wherever that can be trusted and proven. */
export function chooseRanking(query: Query, asked: Ranking | "auto"): Choice {
  if (asked !== "auto") return { ranking: asked, notes: [] };
  const byScore = findBest(query, { ranking: scoreAccuracy });
  if (!byScore) return { ranking: gargM, notes: [] };
  const budget = query.budget.part(TRIAL);
  const choice = weigh(
    byScore,
    () => findBest({ ...query, budget }, { ranking: gargM, fallback: byScore }) as Best,
  );
  // Where M is kept without proof, it gets what is left of the whole budget.
  return choice.ranking === gargM && choice.best?.doubt
    ? { ranking: gargM, notes: [], fallback: byScore }
    : choice;
}

/** Chooses between the best route by score/accuracy and that by M, which is sought only if need be. */
export function weigh(byScore: Best, findByM: () => Best): Choice {
  const leaveM = (why: Note): Choice => ({ ranking: scoreAccuracy, notes: [why], best: byScore });
  const cost = fromAdditive(byScore.label.additive);
  if (saturatesM(cost)) return leaveM(RANKING_SWITCHED);
  const byM = findByM();
  if (byM.doubt) return byScore.doubt ? { ranking: gargM, notes: [], best: byM } : leaveM(SWITCHED_AS_SLOW);
  if (compareShape(byM.label, byScore.label) === 0) return { ranking: gargM, notes: [], best: byM };
  if (gargM.score(cost) <= -1 + 1e-12) return leaveM(SWITCHED_AS_CHEAP);
  return { ranking: gargM, notes: byScore.doubt ? [] : [RANKINGS_DIFFER], best: byM };
}
