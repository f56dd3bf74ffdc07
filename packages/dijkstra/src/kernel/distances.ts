import type { Network } from "@ivpf/graph";
import type { Additive } from "@ivpf/numbers";
import { backwardStar, perNetwork, type Scope } from "./adjacency.js";
import { Heap } from "./heap.js";

/** Stands for an infinite length, which is legal, so that Infinity can stand for "not reached". */
const ENDLESS = 1e300;

/** Enough for the four coordinates and a few additive rankings. */
const MOST_CACHED = 8;

const cachedLengths = perNetwork(() => new Map<string, Float64Array>());

/** Each arc's length Σ wᵢxᵢ, by its slot in the backward star. */
function arcLengths(network: Network, weights: Additive): Float64Array {
  const cache = cachedLengths(network);
  let lengths = cache.get(weights.join());
  if (!lengths) {
    lengths = weighArcs(network, weights);
    if (cache.size === MOST_CACHED) cache.clear();
    cache.set(weights.join(), lengths);
  }
  return lengths;
}

/** A weight of zero ignores even an infinite coordinate. */
function weighArcs(network: Network, weights: Additive): Float64Array {
  const { arc } = backwardStar(network);
  const { additive } = network.arrays;
  const lengths = new Float64Array(arc.length);
  for (let i = 0; i < 4; i++) {
    const weight = weights[i];
    if (weight === 0) continue;
    for (let slot = 0; slot < arc.length; slot++)
      lengths[slot] = Math.min(lengths[slot] + weight * additive[4 * arc[slot] + i], ENDLESS);
  }
  return lengths;
}

/** Ordinary shortest distances to a target, found outward from it and only as far as asked. */
export class Distances {
  readonly #scope: Scope;
  readonly #target: number;
  readonly #lengths: Float64Array;
  readonly #distance: Float64Array;
  /** For each node, the slot of the arc by which its shortest route leaves it. */
  readonly #nextSlot: Int32Array;
  readonly #queue = new Heap();
  /** Every distance up to this one is final. */
  #radius = 0;

  constructor(scope: Scope, target: number, weights: Additive) {
    this.#scope = scope;
    this.#target = target;
    this.#lengths = arcLengths(scope.network, weights);
    this.#distance = new Float64Array(scope.network.nodeCount).fill(Infinity);
    this.#nextSlot = new Int32Array(scope.network.nodeCount);
    this.#distance[target] = 0;
    this.#queue.push(0, target);
  }

  /** Searches on until the distance of `goal` is final or the search is `limit` away from the target. */
  reach(goal: number, limit = Infinity): void {
    const { first, arc, other } = backwardStar(this.#scope.network);
    const { closedArcs } = this.#scope;
    const lengths = this.#lengths;
    const distance = this.#distance;
    const nextSlot = this.#nextSlot;
    const queue = this.#queue;
    for (;;) {
      const radius = (this.#radius = queue.firstKey);
      if (radius >= limit || (goal >= 0 && radius >= distance[goal])) return;
      const node = queue.pop();
      if (radius > distance[node]) continue;
      for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
        const tail = other[slot];
        const through = radius + lengths[slot];
        if (through >= distance[tail] || (closedArcs !== null && closedArcs[arc[slot]] === 1)) continue;
        distance[tail] = through;
        nextSlot[tail] = slot;
        queue.push(through, tail);
      }
    }
  }

  reachAll(): void {
    this.reach(-1);
  }

  /** A lower bound on a node's distance, exact if the search has reached it. */
  atLeast(node: number): number {
    const distance = Math.min(this.#distance[node], this.#radius);
    return distance < ENDLESS ? distance : Infinity;
  }

  /** Whether the node is known to have no route to the target. */
  isCutOff(node: number): boolean {
    return this.#radius === Infinity && this.#distance[node] === Infinity;
  }

  /** The arcs of the shortest route seen from a node, if any has been. */
  arcsFrom(node: number): number[] | null {
    if (this.#distance[node] === Infinity) return null;
    const { head } = this.#scope.network.arrays;
    const { arc } = backwardStar(this.#scope.network);
    const arcs: number[] = [];
    for (let at = node; at !== this.#target; at = head[arcs[arcs.length - 1]])
      arcs.push(arc[this.#nextSlot[at]]);
    return arcs;
  }
}
