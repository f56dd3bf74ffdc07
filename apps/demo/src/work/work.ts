import type { NodeInfo } from "@ivpf/graph";
import type { Term } from "@ivpf/numbers";
import type { Link, Survey, SurveySettings } from "@ivpf/survey";

/** A survey in the form that is edited: plain, immutable, and sharing what an edit leaves alone. */
export interface Draft extends Topology {
  readonly judging: Judging;
}

/** The large part of a draft, which most edits leave alone. */
export interface Topology {
  readonly nodes: readonly NodeInfo[];
  readonly links: readonly DraftLink[];
}

export interface DraftLink extends Link {
  readonly attributes?: readonly (readonly [name: string, text: string])[];
  /** The searches avoid it. */
  readonly off?: boolean;
}

/** A survey's settings, as plain data. */
export interface Judging extends Omit<SurveySettings, "algebra" | "scale" | "weights" | "places"> {
  readonly rung?: number;
  readonly sum?: string;
  /** The built-in words, unless given. */
  readonly scale?: readonly Term[];
  readonly weights?: readonly (readonly [name: string, weight: number])[];
}

/** A node's id, or a place on the map with north up, or null when none is chosen. */
export type End = string | readonly [x: number, y: number] | null;

export interface Ends {
  readonly from: End;
  readonly to: End;
}

export interface Settings extends Ends {
  /** "auto", or a name or formula that `rankingNamed` knows. */
  readonly ranking: string;
  readonly method: "exact" | "dijkstra";
}

/** All that is saved and shared. */
export interface Work {
  readonly name: string;
  /** The id of the example that the network came from. */
  readonly example?: string;
  /** The network may exist nowhere else, so a copy is kept until it is deleted. */
  readonly edited: boolean;
  readonly draft: Draft;
  readonly settings: Settings;
}

export const DEFAULT_SETTINGS: Settings = { from: null, to: null, ranking: "auto", method: "exact" };

export function draftOf({ nodes, links, algebra, scale, weights, ...settings }: Survey): Draft {
  const plain = ({ attributes = [], ...link }: Link): DraftLink => {
    const texts = [...attributes];
    return texts.length > 0 ? { ...link, attributes: texts } : link;
  };
  return {
    nodes: nodes.nodes.map((id) => nodes.node(id)),
    links: Array.from(links, plain),
    judging: {
      ...settings,
      ...(algebra && { rung: algebra.rung, sum: algebra.sumName }),
      ...(scale && { scale: scale.terms }),
      ...(weights && { weights: [...weights] }),
    },
  };
}

/** Has a function of a topology remember its last few results: one for each side of an edit. */
export function perTopology<T>(make: (topology: Topology) => T): (topology: Topology) => T {
  let known: (Topology & { made: T })[] = [];
  return ({ nodes, links }) => {
    const entry = known.find((it) => it.nodes === nodes && it.links === links) ?? {
      nodes,
      links,
      made: make({ nodes, links }),
    };
    known = [entry, ...known.filter((it) => it !== entry)].slice(0, 2);
    return entry.made;
  };
}

/** A topology as it travels to and from workers: on large networks, JSON is several times quicker than cloning. */
export const pack = perTopology((topology) => JSON.stringify(topology));

export function unpack(text: string): Topology {
  return JSON.parse(text) as Topology;
}
