import { type Arc, type Network, NetworkError, type NodeInfo } from "@ivpf/graph";
import { type Algebra, algebra as algebraOf, type Ivpfn } from "@ivpf/numbers";
import { lineOf, stretchOf } from "../geometry/lines.js";
import type { Place, Point, Rating, Survey } from "../survey.js";
import { ArcCosts, extentOf, partOf } from "./arc-costs.js";
import type { Judge } from "./judge.js";
import { type Layout, layOut } from "./layout.js";
import { lengthsOf } from "./lengths.js";
import type { Opinion } from "./panel.js";

/** What an arc's cost rests on. */
export interface Basis {
  /** The position of its link in the survey. */
  readonly link: number;
  /** The position of the rule that rates it, if one does. */
  readonly rule: number | null;
  /** The link's ratings or the rule's. There are none under the default cost. */
  readonly ratings: readonly Rating[];
  /** The name of the term that all the ratings agree on, if they do. */
  readonly word: string | null;
  /** What the ratings come to. The arc costs `times` this. */
  readonly judged: Ivpfn;
  readonly times: number;
  /** The attribute that costs are given by, or else `length`, if the link has it. */
  readonly length: number | null;
}

/** A network that remembers the survey that it follows from. */
export interface RatedNetwork extends Network {
  readonly survey: Survey;
  basis(arc: number): Basis;
  /** The line that an arc follows, from its start to its end, if it has a shape or both ends have positions. */
  shape(arc: number): Point[] | undefined;
}

export class Rated implements RatedNetwork {
  readonly nodeCount: number;
  readonly arcCount: number;
  readonly nodes: readonly string[];
  readonly arrays: Network["arrays"];
  readonly #survey: Survey;
  readonly #layout: Layout;
  readonly #judge: Judge;
  readonly #extent: (arc: number) => number;
  #lengths: { readonly byLink?: Float64Array } | undefined;

  constructor({ additive, lengths }: ArcCosts, survey: Survey, layout: Layout, judge: Judge) {
    this.nodeCount = layout.nodes.nodeCount;
    this.arcCount = layout.ways.length;
    this.nodes = layout.nodes.nodes;
    this.#survey = survey;
    this.#layout = layout;
    this.#judge = judge;
    this.#extent = extentOf(survey, layout);
    // Searches need only the additive form, so the bounds wait until someone asks.
    let bounds: Float64Array | undefined;
    const allBounds = (): Float64Array => (bounds ??= this.#bounds());
    this.arrays = Object.freeze({
      tail: layout.tail,
      head: layout.head,
      additive,
      ...(lengths && { lengths }),
      get bounds() {
        return allBounds();
      },
    });
    Object.freeze(this);
  }

  get survey(): Survey {
    return this.#survey;
  }

  get algebra(): Algebra | undefined {
    const { algebra } = this.#survey;
    return algebra?.isDefault ? undefined : algebra;
  }

  get terminals(): Network["terminals"] {
    return this.#layout.nodes.terminals;
  }

  indexOf(id: string): number {
    return this.#layout.nodes.indexOf(id);
  }

  node(id: string): NodeInfo {
    return this.#layout.nodes.node(id);
  }

  arc(position: number): Arc {
    const { mu, nu } = this.#cost(position);
    const { tail, head } = this.arrays;
    return {
      from: this.nodes[tail[position]],
      to: this.nodes[head[position]],
      cost: (this.algebra ?? algebraOf()).ivpfn(mu, nu),
    };
  }

  *arcs(): Iterable<Arc> {
    for (let position = 0; position < this.arcCount; position++) yield this.arc(position);
  }

  basis(arc: number): Basis {
    const link = this.linkOf(arc);
    const { byLink: lengths } = (this.#lengths ??= { byLink: lengthsOf(this.#survey) });
    const { cost: judged, word } = this.#judge.outcome(link) as Opinion;
    const length = (lengths?.[link] ?? NaN) * partOf(this.#layout.spans, arc);
    return {
      link,
      ...this.#judge.source(link),
      word,
      judged,
      times: this.#times(arc),
      length: length >= 0 ? length : null,
    };
  }

  /** What `rate` gives for the survey with one more place, without judging every link again. */
  withPlace(place: Place): Rated {
    const survey = { ...this.#survey, places: [...(this.#survey.places ?? []), place] };
    const layout = layOut(survey, this.#layout.closed);
    const costs = new ArcCosts(survey, layout);
    costs.additive.set(this.arrays.additive);
    costs.lengths?.set(this.arrays.lengths ?? []);
    for (const arc of layout.spans.keys())
      costs.set(arc, (this.#judge.outcome(layout.ways[arc] >> 1) as Opinion).additive);
    return new Rated(costs, survey, layout, this.#judge);
  }

  /** The same as `basis(arc).link`, without judging the link. */
  linkOf(arc: number): number {
    return this.#way(arc) >> 1;
  }

  shape(arc: number): Point[] | undefined {
    const way = this.#way(arc);
    const [line, span] = [lineOf(this.#survey, way >> 1), this.#layout.spans.get(arc)];
    const part = line && span ? stretchOf(line, span, this.#survey.space) : line;
    return way & 1 ? part?.reverse() : part;
  }

  #way(arc: number): number {
    const way: number | undefined = this.#layout.ways[arc];
    if (way !== undefined) return way;
    throw new NetworkError(
      `There is no arc ${arc}: ${this.arcCount === 0 ? "the network has none" : `positions run from 0 to ${this.arcCount - 1}`}.`,
    );
  }

  #times(arc: number): number {
    return this.#extent(arc) / (this.#survey.per?.unit ?? 1);
  }

  #cost(arc: number): Ivpfn {
    return (this.algebra ?? algebraOf()).scale(
      (this.#judge.outcome(this.linkOf(arc)) as Opinion).cost,
      this.#times(arc),
    );
  }

  #bounds(): Float64Array {
    const bounds = new Float64Array(4 * this.arcCount);
    for (let arc = 0; arc < this.arcCount; arc++) {
      const { mu, nu } = this.#cost(arc);
      bounds.set([mu[0], mu[1], nu[0], nu[1]], 4 * arc);
    }
    return bounds;
  }
}
