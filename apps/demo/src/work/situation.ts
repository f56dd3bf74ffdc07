import { algebra as algebraOf, ZERO, type Algebra, type Scale } from "@ivpf/numbers";
import {
  createSurvey,
  joinPlace,
  rate,
  SurveyError,
  voicesOf,
  type RatedNetwork,
  type Survey,
} from "@ivpf/survey";
import { fold } from "@ivpf/text";
import { perTopology, type Draft, type End, type Ends, type Judging } from "./work.js";

/** The network that follows from a draft. */
export interface Rated {
  readonly survey: Survey;
  readonly network: RatedNetwork;
  /** The links that nothing rates yet. Their arcs cost nothing, so the network can be drawn but not searched. */
  readonly unrated: ReadonlySet<number>;
}

/** What a search needs: the network with its places joined to it, the ends as nodes, and the arcs that are off. */
export interface Situation {
  readonly network: RatedNetwork;
  readonly from: string | null;
  readonly to: string | null;
  readonly avoid: { readonly arcs: readonly number[] };
  /** Why a place could not be joined. */
  readonly trouble?: string;
}

const bareSurvey = perTopology(({ nodes, links }) => createSurvey(links, { nodes }));
let last: (Rated & { readonly draft: Draft }) | undefined;

export function algebraFor({ rung, sum }: Judging): Algebra {
  return algebraOf({ rung, sum });
}

export function scaleFor(judging: Judging): Scale {
  const { defineScale, defaultScale } = algebraFor(judging);
  return judging.scale ? defineScale(judging.scale) : defaultScale;
}

/** Throws if the draft is unsound in any way but that some links have no rating. */
export function rated(draft: Draft): Rated {
  if (last?.draft === draft) return last;
  const { judging } = draft;
  const bare = bareSurvey(draft);
  // A voice may lose its last rating in an edit, and its weight then waits for it.
  const voices = new Set(
    Object.values(voicesOf({ ...bare, rules: judging.rules }))
      .flat()
      .map(fold),
  );
  const survey: Survey = {
    ...judging,
    ...bare,
    algebra: algebraFor(judging),
    scale: judging.scale && scaleFor(judging),
    weights: judging.weights && new Map(judging.weights.filter(([name]) => voices.has(fold(name)))),
    ignored: judging.ignored?.filter((name) => voices.has(fold(name))),
  };
  try {
    last = { draft, survey, network: rate(survey), unrated: new Set() };
  } catch (error) {
    if (!(error instanceof SurveyError) || survey.defaultCost !== undefined) throw error;
    const network = rate({ ...survey, defaultCost: ZERO });
    const bases = Array.from(network.arrays.tail, (_, arc) => network.basis(arc));
    const unrated = new Set(bases.filter(({ ratings }) => ratings.length === 0).map(({ link }) => link));
    last = { draft, survey, network, unrated };
  }
  return last;
}

export function situationOf(draft: Draft, ends: Ends): Situation {
  let { network } = rated(draft);
  let trouble: string | undefined;
  const anyOff = draft.links.some(({ off }) => off);
  const avoids = (arc: number): boolean => anyOff && draft.links[network.basis(arc).link].off === true;
  const nodeAt = (end: End): string | null => {
    if (end === null || typeof end === "string") return end;
    try {
      const joined = joinPlace(network, end, { avoids });
      network = joined.network;
      return joined.node;
    } catch (error) {
      if (!(error instanceof SurveyError)) throw error;
      trouble = error.message;
      return null;
    }
  };
  const [from, to] = [nodeAt(ends.from), nodeAt(ends.to)];
  return {
    network,
    from,
    to,
    trouble,
    avoid: { arcs: anyOff ? [...network.arrays.tail.keys()].filter(avoids) : [] },
  };
}
