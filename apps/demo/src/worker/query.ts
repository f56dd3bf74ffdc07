import { effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../work/words.js";
import type { Lane, Task } from "./lane.js";

export type Outcome<T> =
  | { readonly status: "idle" | "slow" | "cancelled"; readonly value?: undefined }
  | { readonly status: "failed"; readonly message: string; readonly value?: undefined }
  /** The last value stays for a moment, so that a quick answer replaces it without a flicker. */
  | { readonly status: "running"; readonly value?: T }
  | { readonly status: "done"; readonly value: T };

export interface Plan<T> extends Task<T> {
  /** A plan with the same draft and key as the last is not run again. */
  readonly key: string;
}

/** After this many ms, the last value gives way to a sign of progress. */
const PATIENCE = 300;

/** The result of a job in a worker, kept up to date with the signals that its plan reads. */
export class Query<T> {
  readonly outcome = signal<Outcome<T>>({ status: "idle" });
  readonly #lane: Pick<Lane, "run">;
  #plan: Plan<T> | null = null;
  #attempt = new AbortController();

  constructor(lane: Pick<Lane, "run">, plan: () => Plan<T> | null) {
    this.#lane = lane;
    effect(() => {
      const next = plan();
      if (next?.key === this.#plan?.key && next?.draft === this.#plan?.draft) return;
      this.#plan = next;
      untracked(() => this.start());
    });
  }

  get value(): T | undefined {
    return this.outcome.value.value;
  }

  /** The value, unless it is only left over from an earlier plan. */
  get current(): T | undefined {
    return this.outcome.value.status === "done" ? this.value : undefined;
  }

  start(): void {
    this.#attempt.abort();
    this.#attempt = new AbortController();
    this.outcome.value = this.#plan ? { status: "running", value: this.value } : { status: "idle" };
    if (this.#plan) void this.#run(this.#plan, this.#attempt.signal);
  }

  cancel(): void {
    const { status } = this.outcome.value;
    if (status !== "running" && status !== "slow") return;
    this.#attempt.abort();
    this.outcome.value = { status: "cancelled" };
  }

  async #run(plan: Plan<T>, signal: AbortSignal): Promise<void> {
    const show = (outcome: Outcome<T>): void => {
      if (!signal.aborted) this.outcome.value = outcome;
    };
    const timer = setTimeout(() => show({ status: "slow" }), PATIENCE);
    try {
      show({ status: "done", value: await this.#lane.run(plan, signal) });
    } catch (error) {
      show({ status: "failed", message: messageOf(error) });
    } finally {
      clearTimeout(timer);
    }
  }
}
