import type { Network } from "@ivpf/graph";
import { gargM, rankingUnder, scoreAccuracy, type Ranking } from "@ivpf/ranking";

/** Garg's M and score/accuracy, for a network's algebra. */
export function usualRankings({ algebra }: Network): { readonly m: Ranking; readonly s: Ranking } {
  return { m: rankingUnder(gargM, algebra), s: rankingUnder(scoreAccuracy, algebra) };
}

/** By its name, since it may be for any algebra, or come from another copy of the package. */
export function isM({ name }: Ranking): boolean {
  return name === gargM.name;
}
