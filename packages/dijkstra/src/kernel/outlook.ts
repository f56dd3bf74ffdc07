import type { Additive } from "@ivpf/numbers";
import type { Order } from "@ivpf/ranking";
import type { Scope } from "./adjacency.js";
import { Distances } from "./distances.js";
import { ASCENDING, scratch, weighted } from "./vector.js";

/** A coordinate this far above the leading one adds under 2% to Σ exp(−xᵢ), and is not worth bounding. */
const MARGIN = 4;

/** Steers a search that has no floor to go by. Any monotone function would do. */
export function bearing(x: Additive): number {
  return x[0] + x[1];
}

/** What a search can know about the part of a route that lies ahead. */
export class Outlook {
  /** Whether `priority` bounds the ranking's key from below, so that a search may stop early. */
  readonly isFloor: boolean;
  readonly #floor: (x: Additive) => number;
  readonly #best = scratch();
  readonly #byCoordinate: (Distances | undefined)[] = [undefined, undefined, undefined, undefined];
  readonly #all: Distances[] = [];
  #linear: { readonly weights: Additive; readonly distances: Distances } | undefined;

  /** Knows nothing until `aim` is called. Without an order it serves a search for all undominated routes. */
  constructor(private readonly order?: Order) {
    this.isFloor = order?.floor !== undefined;
    this.#floor = order?.floor ?? bearing;
  }

  /** Measures back from the target as far as the source, in the coordinates that the order cares about. */
  aim(scope: Scope, source: number, target: number): this {
    const form = this.order?.form;
    const measure = (weights: Additive, limit?: number): Distances => {
      const distances = new Distances(scope, target, weights);
      distances.reach(source, limit);
      this.#all.push(distances);
      return distances;
    };
    if (form?.kind === "linear") {
      this.#linear = { weights: form.weights, distances: measure(form.weights) };
      return this;
    }
    let limit = Infinity;
    for (const i of ASCENDING) {
      if (form?.weights[i] === 0) continue;
      const distances = measure([+(i === 0), +(i === 1), +(i === 2), +(i === 3)], limit);
      this.#byCoordinate[i] = distances;
      // Past a coordinate that is too large to count, the others are larger still.
      if (distances.isCutOff(source) || distances.atLeast(source) > limit) break;
      if (form) limit = Math.min(limit, distances.atLeast(source) + MARGIN);
    }
    return this;
  }

  /** Measures the whole network, for searches that stray far from the best route. */
  widen(): this {
    for (const distances of this.#all) distances.reachAll();
    return this;
  }

  isCutOff(node: number): boolean {
    return this.#all.length > 0 && this.#all[0].isCutOff(node);
  }

  /** The least that a route can cost after reaching `node` at cost `x`. The next call overwrites it. */
  bestCase(node: number, x: Additive): Additive {
    let ahead = 0;
    for (let k = 0; k < 4; k++) {
      const i = ASCENDING[k];
      const distances = this.#byCoordinate[i];
      if (distances) ahead = Math.max(ahead, distances.atLeast(node));
      this.#best[i] = x[i] + ahead;
    }
    return this.#best;
  }

  /** How promising a label at `node` is, given its best case. It never falls along a route. */
  priority(node: number, bestCase: Additive): number {
    const linear = this.#linear;
    return linear
      ? weighted(linear.weights, bestCase) + linear.distances.atLeast(node)
      : this.#floor(bestCase);
  }

  /** The routes from `source` that the measuring came across. */
  routesSeen(source: number): number[][] {
    return this.#all.map((distances) => distances.arcsFrom(source)).filter((arcs) => arcs !== null);
  }
}
