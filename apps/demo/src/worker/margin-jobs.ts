import type { Route } from "@ivpf/dijkstra";
import { algebra } from "@ivpf/numbers";
import { describeArc, describeRule, summariseSensitivity } from "@ivpf/report";
import {
  sensitivity,
  type ArcMargin,
  type Change,
  type RuleMargin,
  type VoiceEffect,
} from "@ivpf/sensitivity";
import type { Judgement } from "@ivpf/survey";
import type { Path } from "../work/excerpt.js";
import { avoid, network } from "./loaded.js";
import type { Question } from "./search-jobs.js";

/** What a route rests on, the most fragile first in each list. */
export interface Margins {
  readonly summary: string;
  readonly route: Route;
  readonly rules: readonly (RuleMargin & { readonly name: string })[];
  readonly voices: readonly { readonly name: string; readonly without: Change }[];
  readonly stretches: readonly Stretch[];
  /** How many arcs of the route no cost would make it give up. */
  readonly needed: number;
  readonly notes: readonly string[];
}

/** Arcs of one street that have the same way round, with the margin of the most fragile. */
export interface Stretch {
  readonly name: string;
  readonly paths: Path[];
  readonly onRoute: boolean;
  readonly factor: number;
  readonly instead: Route;
  /** The change to one link that would tip the route. */
  readonly trial: { readonly link: number; readonly cost: Judgement };
}

/** A trial goes this far past the margin, so as not to end in a tie. */
const BEYOND = 1.01;

export function margins({ from, to, ranking }: Question): Margins | null {
  const found = sensitivity(network, from, to, { ranking, avoid });
  if (!found) return null;
  const voice = (name: string, { whenWithout }: VoiceEffect): Margins["voices"][number] => ({
    name,
    without: whenWithout,
  });
  return {
    summary: summariseSensitivity(network, found),
    route: found.route,
    rules: found.rules.map((it) => ({ ...it, name: describeRule((network.survey.rules ?? [])[it.rule]) })),
    voices: [
      ...found.raters.map((it) => voice(it.rater, it)),
      ...found.criteria.map((it) => voice(it.criterion, it)),
    ],
    stretches: stretchesOf(found.arcs),
    needed: found.arcs.filter(({ onRoute, factor }) => onRoute && factor === null).length,
    notes: found.notes.map(({ message }) => message),
  };
}

function stretchesOf(arcs: readonly ArcMargin[]): Stretch[] {
  const stretches = new Map<string, Stretch>();
  for (const { arc, onRoute, factor, word, instead } of arcs) {
    if (factor === null || !instead) continue;
    const described = describeArc(network, arc);
    const key = network.survey.space ? `${described.name} ${onRoute} ${instead.arcs.join()}` : `${arc}`;
    const { link, judged } = network.basis(arc);
    const cost =
      word ?? (network.algebra ?? algebra()).scale(judged, onRoute ? factor * BEYOND : factor / BEYOND);
    const stretch = stretches.get(key) ?? {
      name: described.name,
      paths: [],
      onRoute,
      factor,
      instead,
      trial: { link, cost },
    };
    stretches.set(key, stretch);
    stretch.paths.push(described);
  }
  return [...stretches.values()];
}
