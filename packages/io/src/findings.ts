import { count, printable, quote, showArc } from "@ivpf/text";
import type { Fact, Note, Problem } from "./types.js";

/** A file that cannot be read. The message lists its problems, one a line. */
export class ReadError extends Error {
  override readonly name: string = "ReadError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ message }) => message).join("\n"));
  }
}

/** A row or line by its number, or a description such as `arcs[3]`. */
export type Place = number | string;

/** Thrown for what is wrong with one row. Reading goes on with the next. */
export class Fault extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Thrown when reading cannot go on. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

export interface Ends {
  readonly from: string;
  readonly to: string;
}

export const MAX_LISTED_PROBLEMS = 100;

/** All that one reading has to tell: what it understood, its notes and its problems. */
export class Findings {
  readonly understood: Fact[] = [];
  readonly notes: Note[] = [];
  /** What a numbered place is called in this file. */
  unit: "row" | "line" = "line";
  sheet: string | undefined;
  readonly #listed: Problem[] = [];
  #unlisted = 0;

  constructor(private readonly file: string | undefined) {}

  get failed(): boolean {
    return this.#listed.length > 0;
  }

  get problems(): Problem[] {
    const problems = this.#listed.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    if (this.#unlisted === 0) return problems;
    return [
      ...problems,
      { code: "more-problems", message: `… and ${count(this.#unlisted, "more problem")}.` },
    ];
  }

  understand(label: string, value: string): void {
    this.understood.push({ label, value });
  }

  /** Only the first note of each code is kept. */
  note(code: string, message: string): void {
    if (!this.notes.some((note) => note.code === code)) this.notes.push({ code, message });
  }

  problem(code: string, why: string, place?: Place, arc?: Ends): void {
    if (this.#listed.length === MAX_LISTED_PROBLEMS) return this.countUnlisted(1);
    const parts = [
      this.file,
      this.sheet !== undefined && `sheet ${quote(this.sheet)}`,
      place !== undefined && this.describe(place),
    ];
    const where = parts.filter(Boolean).join(", ") + (arc ? ` (${showArc(arc)})` : "");
    const message = printable(where ? `${where}: ${why}` : why);
    this.#listed.push({ code, message, ...(typeof place === "number" && { row: place }) });
  }

  /** Reads one row or item, and records the fault in it, if there is one. */
  tolerate(place: Place, read: () => void, arc?: Ends): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.problem(error.code, error.message, place, arc);
    }
  }

  countUnlisted(problems: number): void {
    this.#unlisted += problems;
  }

  describe(place: Place): string {
    return typeof place === "number" ? `${this.unit} ${place}` : place;
  }

  /** Runs a reading, and records the refusal that ends it, if one does. */
  async attempt<T>(read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // The reason for stopping is never lost to the cap.
      if (this.#listed.length === MAX_LISTED_PROBLEMS && this.#listed.pop()) this.#unlisted++;
      this.problem(error.code, error.message, error.place);
      return undefined;
    }
  }
}
