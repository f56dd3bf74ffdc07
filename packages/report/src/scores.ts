import type { Network } from "@ivpf/graph";
import { formatNumber, type Additive } from "@ivpf/numbers";
import { gargM, rankingNamed, rankingUnder, type Ranking } from "@ivpf/ranking";
import type { Precision, Score } from "./report.js";

const USUAL_DIGITS = 4;
const MOST_DIGITS = 9;
/** Closer to 1 than this, a score's distance from 1 is only rounding. */
const NOISE = 1e-13;

/** The ranking that a route names, for a network's algebra: the given one, or else a built-in one. */
export function rankingOf(
  network: Network | undefined,
  route: { readonly ranking: string },
  given?: Ranking,
): Ranking | undefined {
  try {
    const named = given?.name === route.ranking ? given : rankingNamed(route.ranking);
    return network ? rankingUnder(named, network.algebra) : named;
  } catch {
    return undefined;
  }
}

export function scoreSpan(item: { score: number; additive: Additive }, ranking?: Ranking): Score {
  // M and S are differences of numbers near 1, so rounding is all that a tiny one holds.
  const isDifference = ranking?.logGap !== undefined || ranking?.name === gargM.name;
  const score = isDifference && Math.abs(item.score) < NOISE ? 0 : item.score;
  if (ranking?.logGap) return { score: Math.min(score, 1), logGap: ranking.logGap(item.additive) };
  const gap = Math.abs(1 - score);
  return { score, logGap: gap > NOISE ? Math.log10(gap) : -Infinity };
}

/** The scores, with as many more digits than usual as it takes to show that they differ. */
export function toldApart(scores: readonly Score[]): Score[] {
  const distinct = (digits: number): number => new Set(scores.map((one) => formatScore(one, digits))).size;
  const most = distinct(MOST_DIGITS);
  let digits = USUAL_DIGITS;
  while (distinct(digits) < most) digits++;
  return scores.map((score) => ({ ...score, digits }));
}

/** A score with a fixed number of decimals or, where those would be all nines, as `1−2.913e-5`. */
export function formatScore(
  { score, logGap, digits = USUAL_DIGITS }: Score,
  precision: Precision = digits,
  style: "unicode" | "latex" = "unicode",
): string {
  if (logGap > -Infinity && logGap < saturation(precision)) {
    // An exponent this vast has no digits left for a mantissa.
    if (logGap < -1e12) {
      const power = formatNumber(-logGap, { precision, style });
      return style === "latex" ? `1-10^{-${power}}` : `1−10^(-${power})`;
    }
    const [mantissa, carry] = (10 ** (logGap - Math.floor(logGap)))
      .toExponential(precision === "full" ? 11 : Math.min(Math.max(precision - 1, 1), 11))
      .split("e");
    const exponent = Math.floor(logGap) + Number(carry);
    if (style === "latex") return `1${score > 1 ? "+" : "-"}${mantissa}\\times10^{${exponent}}`;
    return `1${score > 1 ? "+" : "−"}${mantissa}e${exponent}`;
  }
  const size = Math.abs(score);
  const plain = precision !== "full" && (size === 0 || (size >= 10 ** -precision && size < 1e15));
  if (plain) return score.toFixed(precision);
  return (score < 0 ? "-" : "") + formatNumber(size, { precision, style });
}

/** The `logGap` below which a score is written by its distance from 1. */
function saturation(precision: Precision): number {
  if (precision === "full") return -9;
  return precision < 3 ? Math.log10(0.005) : -3;
}
