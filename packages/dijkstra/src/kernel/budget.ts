/** How many steps pass between two looks at the signal. */
const POLL_EVERY = 256;

/** Counts work in steps, never in time, so that the same input gives the same output on any machine. */
export class Budget {
  /** Why work must stop, once it must. */
  stop: "exhausted" | "cancelled" | undefined;
  #spent = 0;
  #nextPoll = 0;

  constructor(
    private readonly steps: number,
    private readonly signal?: { readonly aborted: boolean },
  ) {}

  /** A budget of its own for a part of this one's steps. */
  part(share: number): Budget {
    return new Budget(this.steps * share, this.signal);
  }

  spend(steps: number): void {
    this.#spent += steps;
  }

  allowsMore(): boolean {
    if (this.stop === undefined && this.#spent >= this.#nextPoll) {
      this.#nextPoll = this.#spent + POLL_EVERY;
      if (this.signal?.aborted) this.stop = "cancelled";
    }
    if (this.#spent >= this.steps) this.stop ??= "exhausted";
    return this.stop === undefined;
  }
}

/** What it costs to compare two labels, in steps. */
export const COMPARISON = 1 / 32;
