import type { Algebra, Ivpfn } from "@ivpf/numbers";

const MODULUS = 2 ** 31 - 1;

/** Seeded costs for an audit. They start with one decimal, so that a counterexample can be checked by hand. */
export class Sampler {
  /** From 0 to 1 over the audit; later costs have more decimals. */
  progress = 0;
  #state: number;

  constructor(
    seed: number,
    private readonly algebra: Algebra,
  ) {
    this.#state = 1 + ((Math.imul(seed, 0x2c1b3c6d) >>> 0) % (MODULUS - 1));
  }

  cost(): Ivpfn {
    const muUpper = this.#between(0, 1);
    const nuUpper = this.#between(0, this.#room(muUpper));
    return this.algebra.ivpfn([this.#between(0, muUpper), muUpper], [this.#between(0, nuUpper), nuUpper]);
  }

  /** A cost, and one that is no cheaper in any bound. Often only one bound moves. */
  orderedPair(): [Ivpfn, Ivpfn] {
    const cheaper = this.cost();
    const { mu, nu } = cheaper;
    const moved = (bound: number, low: number, high: number): number =>
      this.#next() < 0.5 ? bound : this.#between(low, high);
    const nuLower = moved(nu[0], 0, nu[0]);
    const nuUpper = moved(nu[1], nuLower, nu[1]);
    const muUpper = moved(mu[1], mu[1], this.#room(nuUpper));
    return [cheaper, this.algebra.ivpfn([moved(mu[0], mu[0], muUpper), muUpper], [nuLower, nuUpper])];
  }

  /** The most that one upper bound may be, given the other. */
  #room(other: number): number {
    const { rung } = this.algebra;
    return (1 - other ** rung) ** (1 / rung);
  }

  /** A decimal from `low` to `high`, both included. */
  #between(low: number, high: number): number {
    const steps = this.progress < 0.25 ? 10 : this.progress < 0.6 ? 100 : 10_000;
    const first = Math.round(low * steps);
    const last = Math.max(first, Math.floor(high * steps + 1e-9));
    return (first + Math.floor(this.#next() * (last - first + 1))) / steps;
  }

  /** Lehmer's generator. */
  #next(): number {
    this.#state = (this.#state * 48_271) % MODULUS;
    return this.#state / MODULUS;
  }
}
