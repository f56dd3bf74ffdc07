import { tableOf } from "../storage/link-table.js";
import type { Survey } from "../survey.js";
import type { Layout } from "./layout.js";
import { lengthsOf } from "./lengths.js";

/** The arcs' costs in additive form, and their lengths where costs go by length. */
export class ArcCosts {
  readonly lengths: Float64Array | undefined;
  readonly #extent: (arc: number) => number;
  readonly #unit: number;

  constructor(
    survey: Survey,
    layout: Layout,
    readonly additive: Float64Array = new Float64Array(4 * layout.ways.length),
  ) {
    this.lengths = survey.per && new Float64Array(layout.ways.length);
    this.#extent = extentOf(survey, layout);
    this.#unit = survey.per?.unit ?? 1;
  }

  /** Gives an arc its part of a judgement, which is the four numbers of `judged` from `first` on. */
  set(arc: number, judged: ArrayLike<number>, first = 0): void {
    const amount = this.#extent(arc);
    if (this.lengths) this.lengths[arc] = amount;
    // No length costs nothing, even where a coordinate is infinite.
    for (let i = 0; i < 4; i++)
      this.additive[4 * arc + i] = amount && (amount / this.#unit) * judged[first + i];
  }
}

/** How much of what its judgement is for each arc holds: a length where costs go by length, else a share of 1. */
export function extentOf(survey: Survey, { ways, spans }: Layout): (arc: number) => number {
  const table = tableOf(survey);
  const lengths = survey.per && lengthsOf(survey);
  return (arc) => (lengths ? lengths[ways[arc] >> 1] : table.share(ways[arc] >> 1)) * partOf(spans, arc);
}

export function partOf(spans: Layout["spans"], arc: number): number {
  const span = spans.size > 0 ? spans.get(arc) : undefined;
  return span ? span[1] - span[0] : 1;
}
