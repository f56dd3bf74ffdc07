import { type Network, NetworkBuilder, type NodeInfo } from "@ivpf/graph";
import { defaultScale, format, type Ivpfn, ZERO } from "@ivpf/numbers";
import { count } from "@ivpf/text";
import { type CostColumns, CostReader } from "./costs.js";
import { type Findings, MAX_LISTED_PROBLEMS, Refusal } from "./findings.js";
import { LIMITS, tooMany } from "./limits.js";
import { type Link, Ratings } from "./ratings.js";
import type { ReadOptions } from "./types.js";
import { noteLookalikes } from "./warnings.js";

export interface Assembled {
  readonly network: Network;
  /** For each two-way link, the position of the first of its two arcs. */
  readonly twoWayLinks: readonly number[];
  /** Whether the costs are means of ratings. */
  readonly rated: boolean;
  /** True for a topology, whose arcs hold stand-ins for costs. */
  readonly costless: boolean;
}

/** Turns the links that any reader finds into a network: their costs, ratings, directions and limits. */
export class Assembly {
  readonly costs: CostReader;
  readonly #builder = new NetworkBuilder();
  readonly #ratings: Ratings;
  /** The first links that have no cost. They are problems unless all links turn out to be so. */
  readonly #uncosted: Link[] = [];
  readonly #twoWayLinks: number[] = [];
  #uncostedCount = 0;
  #linkCount = 0;

  constructor(
    readonly options: ReadOptions,
    readonly findings: Findings,
  ) {
    this.costs = new CostReader(options.scale ?? defaultScale);
    this.#ratings = new Ratings(options, findings);
  }

  addNode(node: NodeInfo): void {
    this.#builder.addNode(node);
  }

  /** Adds a link whose cost is in `cells`, or records what is wrong with it. */
  addLink(
    given: Link,
    columns: CostColumns & { raters?: readonly number[] },
    cells: readonly string[],
  ): void {
    if (++this.#linkCount > LIMITS.arcs) throw tooMany("arc");
    const link = this.options.undirected ? { ...given, twoWay: true } : given;
    const add = (): void => {
      const cost = this.costs.read(columns, cells) ?? this.#standIn(link);
      const names = columns.raters?.map((column) => cells[column] ?? "");
      if (names?.length) this.#ratings.add(link, names, cost);
      else this.#addArcs(link, cost);
    };
    this.findings.tolerate(link.place, add, link);
  }

  /** The network, unless there were problems. */
  finish(): Assembled | undefined {
    const { findings } = this;
    for (const [link, cost] of this.#ratings.combined()) this.#addArcs(link, cost);
    const costless = this.#accountForUncosted();
    if (findings.failed) return undefined;
    const network = this.#builder.build();
    const twoWayLinks = this.#twoWayLinks;
    const twoWay = twoWayLinks.length > 0 ? `, with ${count(twoWayLinks.length, "two-way link")}` : "";
    findings.understand(
      "Network",
      `${count(network.nodeCount, "node")} and ${count(network.arcCount, "arc")}${twoWay}`,
    );
    noteLookalikes(network, findings);
    return {
      network,
      twoWayLinks,
      rated: this.#ratings.size > 0,
      costless,
    };
  }

  #addArcs({ from, to, twoWay }: Link, cost: Ivpfn): void {
    this.#builder.addArc(from, to, cost);
    if (twoWay) {
      this.#twoWayLinks.push(this.#builder.arcCount - 1);
      this.#builder.addArc(to, from, cost);
    }
    if (this.#builder.arcCount > LIMITS.arcs) throw tooMany("arc");
  }

  #standIn(link: Link): Ivpfn {
    if (this.#uncostedCount++ < MAX_LISTED_PROBLEMS) this.#uncosted.push(link);
    return this.options.defaultCost ?? ZERO;
  }

  /** Says what became of links without a cost, and returns whether the input is a bare topology. */
  #accountForUncosted(): boolean {
    const { findings, options } = this;
    if (this.#uncostedCount === 0) return false;
    if (options.defaultCost) {
      const which = `${this.#uncostedCount} of ${count(this.#linkCount, "link")}`;
      findings.note(
        "default-cost",
        `The default cost, ${format(options.defaultCost)}, was given to ${which}.`,
      );
      return false;
    }
    if (this.#uncostedCount === this.#linkCount) return true;
    for (const link of this.#uncosted) {
      findings.problem(
        "missing-cost",
        "The cost is missing. Fill it in, or give --default-cost.",
        link.place,
        link,
      );
    }
    findings.countUnlisted(this.#uncostedCount - this.#uncosted.length);
    return false;
  }
}

export function noCosts(name = "FILE"): Refusal {
  const file = /^[\w./\\:-]+$/.test(name) ? name : "FILE";
  return new Refusal(
    "no-costs",
    `No arc has a cost, under "cost" or under mu_lower, mu_upper, nu_lower and nu_upper. Give them all one with --default-cost medium, or make a sheet to fill in with: ivpf convert ${file} sheet.csv`,
  );
}
