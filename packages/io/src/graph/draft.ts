import type { NodeInfo } from "@ivpf/graph";
import { count, quote, quoteAll } from "@ivpf/text";
import type { Assembly } from "../assembly.js";
import { costColumns, raterColumns } from "../columns.js";
import { type CostColumns, type CostReader, toNumber } from "../costs.js";
import { type Place, Refusal } from "../findings.js";
import { END_PAIRS, endWordOf, roleOf } from "../headings.js";
import { LIMITS, tooMany } from "../limits.js";
import type { Link } from "../ratings.js";
import { noteIgnoredCosts, unnamedCost } from "../unnamed-costs.js";

/** A node's or an edge's attributes, as names and texts. */
export type Attributes = Iterable<readonly [name: string, text: string]>;

const MOST_COLUMNS = 50;

/** A graph file's nodes and edges. Edges wait until all is read, since any of them may bring a new attribute. */
export class Draft {
  readonly #nodes = new Set<string>();
  readonly #links: Link[] = [];
  /** For each link, the attributes that may bear on its cost, in the order of `#headings`. */
  readonly #rows: string[][] = [];
  readonly #headings: string[] = [];
  readonly #columns = new Map<string, number | undefined>();

  constructor(private readonly assembly: Assembly) {}

  addNode(id: string, attributes: Attributes, place: Place): void {
    if (this.#nodes.has(id)) {
      return this.assembly.findings.problem("repeated-node", `There are two nodes ${quote(id)}.`, place);
    }
    if (this.#nodes.add(id).size > 2 * LIMITS.arcs) throw tooMany("node", 2 * LIMITS.arcs);
    this.assembly.addNode(nodeInfo(id, attributes));
  }

  addLink(link: Link, attributes: Attributes): void {
    const cells: string[] = [];
    for (const [name, text] of attributes) {
      const column = this.#column(name, text.trim());
      if (column === undefined) continue;
      if (column in cells && cells[column] !== text.trim() && namesCostOrRater(name)) {
        this.assembly.findings.problem(
          "conflicting-costs",
          `There are two values for ${quote(name)}.`,
          link.place,
          link,
        );
      }
      cells[column] = text.trim();
    }
    this.#rows.push(cells.slice()); // The copy has no spare room.
    if (this.#links.push(link) > LIMITS.arcs) throw tooMany("arc");
  }

  /** Hands the edges on. If the file lists nodes, an edge to any other is a problem, or with `lenient` a note. */
  finish({ lenient }: { lenient: boolean }): void {
    const { assembly } = this;
    const { findings } = assembly;
    const columns = this.#mapColumns();
    const unlisted = new Set<string>();
    this.#links.forEach((link, position) => {
      const strangers = this.#nodes.size > 0 ? [link.from, link.to].filter((id) => !this.#nodes.has(id)) : [];
      if (strangers.length > 0 && !lenient) {
        return findings.problem(
          "unknown-node",
          `${quote(strangers[0])} is not among the nodes.`,
          link.place,
          link,
        );
      }
      for (const id of strangers) unlisted.add(id);
      assembly.addLink(link, columns, this.#rows[position]);
    });
    if (unlisted.size === 0) return;
    findings.note(
      "unlisted-nodes",
      `The arcs add ${count(unlisted.size, "node")} that "nodes" does not list: ${quoteAll([...unlisted])}.`,
    );
  }

  #mapColumns(): CostColumns & { raters: number[] } {
    const { assembly } = this;
    const header = { headings: this.#headings, sample: this.#rows };
    const { mu, nu, cost: named } = costColumns(header, assembly.costs);
    const raters = raterColumns(header);
    const allBut = (columns: readonly number[]): number[] =>
      [...this.#headings.keys()].filter((column) => !columns.includes(column));
    const cost = named ?? (mu ? undefined : unnamedCost(header, allBut(raters), assembly, { lone: false }));
    const used = [cost, mu, nu, raters].flat().filter((it) => it !== undefined);
    if (used.length > 0)
      assembly.findings.understand("Attributes", quoteAll(used.map((it) => this.#headings[it])));
    noteIgnoredCosts(header, allBut(used), assembly);
    return { cost, mu, nu, raters };
  }

  /** Where an attribute is kept, if it is: its name or its first value must suggest a cost. */
  #column(name: string, text: string): number | undefined {
    if (this.#columns.has(name)) return this.#columns.get(name);
    const matters =
      namesCostOrRater(name) ||
      (this.#headings.length < MOST_COLUMNS / 2 && mayBeRating(name, text, this.assembly.costs));
    const column = matters ? this.#headings.push(name) - 1 : undefined;
    if (this.#headings.length > MOST_COLUMNS) {
      throw new Refusal("ambiguous-columns", `Too many attributes name a cost: ${quoteAll(this.#headings)}.`);
    }
    if (this.#columns.size < 10_000 || matters) this.#columns.set(name, column);
    return column;
  }
}

function namesCostOrRater(name: string): boolean {
  return /^(cost|maybeCost|mu|nu|rater|criterion)/.test(roleOf(name) ?? "");
}

/** Any word may be a mistyped term. In JSON, an edge's ends and its id are among its attributes. */
function mayBeRating(name: string, text: string, { scale }: CostReader): boolean {
  if (/^(id|key)$/i.test(name) || END_PAIRS.flat().includes(endWordOf(name))) return false;
  return /^([\p{L} -]{0,30}$|⟨)/u.test(text) || scale.find(text) !== undefined;
}

function nodeInfo(id: string, attributes: Attributes): NodeInfo {
  const named = new Map(Array.from(attributes, ([name, text]) => [name.toLowerCase(), text]));
  const number = (name: string): number => toNumber(named.get(name)?.trim() ?? "");
  const [plotX, plotY] = (
    named
      .get("pos")
      ?.split(/[\s,()[\]]+/)
      .filter(Boolean) ?? []
  ).map(toNumber);
  // On a map and in a networkx plot, y grows upward.
  const position = [
    { x: number("x"), y: number("y") },
    { x: number("longitude"), y: 0 - number("latitude") },
    { x: plotX, y: 0 - plotY },
  ].find(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
  const name = named.get("name");
  return { id, label: named.get("label") ?? (name === id ? undefined : name), position };
}
