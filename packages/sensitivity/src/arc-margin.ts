import type { Route, Variations } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import { toAdditive, type Additive } from "@ivpf/numbers";
import { isRated } from "@ivpf/survey";
import { bisect, crossing, times } from "./crossing.js";
import type { ArcMargin } from "./result.js";
import { wordsBeyond } from "./words.js";

/** How far past a crossing to look, as a share of it. */
const NUDGE = 1e-9;
/** Where to look for an arc off the route being used, if the ranking may reward a costlier one. */
const SCAN = [0.9, 0.75, 0.5, 0.25, 0];

type Found = Pick<ArcMargin, "factor" | "instead">;

/** One arc's margin: how much costlier it may be before the route leaves it, or how much cheaper it must be to be used. */
export function arcMargin(network: Network, varied: Variations, arc: number, onRoute: boolean): ArcMargin {
  const trial = new Trial(network, varied, arc);
  const around = onRoute ? trial.note(varied.without(arc)) : varied.route;
  const { factor, instead } = !around ? NONE : onRoute ? trial.givenUp(around) : trial.takenUp();
  const word = around && trial.firstWord(onRoute);
  return { arc, onRoute, factor, needed: !around, word, instead, proven: trial.proven };
}

const NONE: Found = { factor: null, instead: null };

/** Searches with one arc's cost changed. */
class Trial {
  proven: boolean;
  readonly #cost: Additive;

  constructor(
    private readonly network: Network,
    private readonly varied: Variations,
    private readonly arc: number,
  ) {
    const [a, b, c, d] = network.arrays.additive.subarray(4 * arc);
    this.#cost = [a, b, c, d];
    this.proven = varied.route.optimal;
  }

  note<T extends Route | null>(route: T): T {
    this.proven &&= route?.optimal ?? true;
    return route;
  }

  givenUp(around: Route): Found {
    const end = this.#climb(this.varied.route, around, 1, Infinity);
    return end ? { factor: end.factor, instead: end.after } : NONE;
  }

  takenUp(): Found {
    for (const k of this.varied.ranking.monotone ? [0] : SCAN) {
      const through = this.#at(k);
      if (!this.#uses(through)) continue;
      const end = this.#climb(through, this.varied.route, k, 1);
      return { factor: end?.factor ?? 1, instead: end?.before ?? through };
    }
    return NONE;
  }

  firstWord(onRoute: boolean): string | null {
    const { network, varied, arc } = this;
    const basis = isRated(network) ? network.basis(arc) : undefined;
    if (!isRated(network) || !basis?.word) return null;
    const changes = wordsBeyond(network.survey, basis.judged, onRoute ? "up" : "down").find(
      ({ value }) =>
        this.#uses(
          this.note(
            varied.withCost(arc, times(basis.times, (network.algebra?.toAdditive ?? toAdditive)(value))),
          ),
        ) !== onRoute,
    );
    return changes?.name ?? null;
  }

  /**
   * Raises the arc's cost from k, where `through` is best, until no route through it is. As ⊕ does not preserve
   * order, another route through the arc may take over on the way, so each crossing of two routes is checked by a search.
   */
  #climb(
    first: Route,
    around: Route,
    start: number,
    most: number,
  ): { factor: number; before: Route; after: Route } | null {
    const { network, varied, arc } = this;
    let [through, known] = [first, start];
    for (let nudge = NUDGE; nudge < 1; nudge *= 2) {
      const crossed = crossing(
        { network, ranking: varied.ranking, arc, cost: this.#cost, through, around },
        known,
        most,
      );
      if (crossed === null) return null;
      const past = Math.min(Math.max(crossed * (1 + nudge), Number.MIN_VALUE), most);
      const after = this.#at(past);
      if (this.#uses(after)) {
        [through, known] = [after, past];
        continue;
      }
      // Without monotonicity, a third route may have won sooner.
      const short = Math.max(crossed * (1 - 1e-6), known);
      if (varied.ranking.monotone || this.#uses(this.#at(short)))
        return { factor: crossed, before: through, after };
      const factor = bisect(known, short, (k) => !this.#uses(this.#at(k)), 1e-6);
      return { factor, before: through, after: this.#at(factor) };
    }
    this.proven = false;
    return { factor: known, before: through, after: around };
  }

  #at(k: number): Route {
    return this.note(this.varied.withCost(this.arc, times(k, this.#cost)));
  }

  #uses({ arcs }: Route): boolean {
    return arcs.includes(this.arc);
  }
}
