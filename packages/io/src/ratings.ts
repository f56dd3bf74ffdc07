import { type Ivpfn, suggest, weightedAverage, weightedGeometric } from "@ivpf/numbers";
import { count, quote, quoteAll, showArc } from "@ivpf/text";
import { type Ends, Fault, type Findings, type Place } from "./findings.js";
import type { ReadOptions } from "./types.js";

export interface Link extends Ends {
  readonly twoWay: boolean;
  readonly place: Place;
}

/** A rater, a criterion, or one rater on one criterion. */
interface Voice {
  readonly names: readonly string[];
  readonly weight: number;
}

interface RatedLink {
  readonly link: Link;
  readonly costs: Map<Voice, Ivpfn>;
}

/** Gathers the ratings of each link, and combines them once all are in. */
export class Ratings {
  readonly #links = new Map<string, RatedLink>();
  readonly #voices = new Map<string, Voice>();
  readonly #weights = new Map<string, number>();
  /** The weights under their names as they were typed. */
  readonly #given: readonly (readonly [string, number])[];

  constructor(
    private readonly options: ReadOptions,
    private readonly findings: Findings,
  ) {
    const weights = options.weights ?? {};
    this.#given = isMap(weights) ? [...weights] : Object.entries(weights);
    for (const [name, weight] of this.#given) {
      if (!(Number.isFinite(weight) && weight >= 0)) {
        findings.problem(
          "bad-weights",
          `The weight of ${quote(name)} is ${weight}, but it must be a number, 0 or more.`,
        );
      } else if (this.#weights.has(fold(name))) {
        findings.problem("bad-weights", `${quote(name)} is given two weights.`);
      } else this.#weights.set(fold(name), weight);
    }
  }

  get size(): number {
    return this.#links.size;
  }

  add(link: Link, names: readonly string[], cost: Ivpfn): void {
    if (names.includes("")) throw new Fault("missing-rater", "The rater or criterion is missing.");
    const { from, to, twoWay } = link;
    const key = JSON.stringify(twoWay && to < from ? [to, from, twoWay] : [from, to, twoWay]);
    let rated = this.#links.get(key);
    if (!rated) this.#links.set(key, (rated = { link, costs: new Map() }));
    const voice = this.#voice(names);
    if (rated.costs.has(voice)) {
      const first = this.findings.describe(rated.link.place);
      const why = `This is a second rating for ${names.map(quote).join(" on ")}. The ratings of this ${twoWay ? "two-way link" : "arc"} start at ${first}.`;
      throw new Fault("repeated-rating", why);
    }
    rated.costs.set(voice, cost);
  }

  /** Each link with the mean of its ratings, in order of first mention. */
  *combined(): Iterable<readonly [Link, Ivpfn]> {
    this.#checkWeights();
    if (this.size === 0 || this.findings.failed) return;
    this.#describe();
    const mean = this.options.aggregate === "geometric" ? weightedGeometric : weightedAverage;
    for (const { link, costs } of this.#links.values()) {
      const weights = Array.from(costs.keys(), ({ weight }) => weight);
      const total = weights.reduce((sum, weight) => sum + weight);
      if (total > 0 && total < Infinity) {
        const shares = weights.map((weight) => weight / total);
        yield [link, mean([...costs.values()], shares)];
      } else {
        this.findings.problem(
          "bad-weights",
          `The weights of its ratings add up to ${total}.`,
          link.place,
          link,
        );
      }
    }
  }

  #voice(names: readonly string[]): Voice {
    const key = names.map(fold).join("\0");
    let voice = this.#voices.get(key);
    if (!voice) {
      const weight = names.reduce((product, name) => product * (this.#weights.get(fold(name)) ?? 1), 1);
      this.#voices.set(key, (voice = { names, weight }));
    }
    return voice;
  }

  /** The distinct names in the first or the second rating column. */
  #names(column: number): string[] {
    const names = Array.from(this.#voices.values(), ({ names }) => names.slice(column, column + 1)).flat();
    return [...new Map(names.map((name) => [fold(name), name])).values()];
  }

  #checkWeights(): void {
    const { findings, options } = this;
    if (this.size === 0) {
      if (findings.failed) return;
      const why = 'There is no "rater" or "criterion" column, so';
      if (this.#weights.size > 0) findings.problem("bad-weights", `${why} --weights has nothing to weigh.`);
      if (options.aggregate === "geometric")
        findings.note("aggregate-unused", `${why} --aggregate has no effect.`);
      return;
    }
    const columns = [this.#names(0), this.#names(1)];
    const names = columns.flat();
    const known = new Set(names.map(fold));
    for (const [name] of this.#given) {
      if (known.has(fold(name))) continue;
      const [near] = suggest(name, names, 1);
      const advice = near ? `Did you mean ${quote(near)}?` : `The file has ${quoteAll(names)}.`;
      findings.problem(
        "bad-weights",
        `--weights names ${quote(name)}, which is no rater or criterion. ${advice}`,
      );
    }
    const isWeighted = (name: string): boolean => this.#weights.has(fold(name));
    const unweighted = columns.flatMap((all) =>
      all.some(isWeighted) ? all.filter((it) => !isWeighted(it)) : [],
    );
    if (unweighted.length > 0) {
      findings.note(
        "default-weight",
        `A weight of 1 goes to ${quoteAll(unweighted)}, which --weights does not name.`,
      );
    }
  }

  #describe(): void {
    const { findings, options } = this;
    const mean = options.aggregate === "geometric" ? "geometric mean" : "average";
    const names = quoteAll([...this.#names(0), ...this.#names(1)]);
    findings.understand("Ratings", `${names}, by the ${this.#weights.size > 0 ? "weighted " : ""}${mean}`);
    const partial = [...this.#links.values()].filter(({ costs }) => costs.size < this.#voices.size);
    if (partial.length === 0) return;
    findings.note(
      "missing-ratings",
      `Some ratings are missing for ${count(partial.length, "arc")}, such as ${showArc(partial[0].link)}. Each has the mean of the ratings that are there.`,
    );
  }
}

function isMap(weights: object): weights is ReadonlyMap<string, number> {
  return Symbol.iterator in Object(weights);
}

function fold(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}
