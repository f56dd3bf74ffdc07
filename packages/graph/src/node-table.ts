import { IdIndex } from "@ivpf/ids";
import { quote } from "@ivpf/text";
import { UnknownNodeError } from "./errors.js";
import type { NodeInfo, Nodes } from "./network.js";

/** Nodes as columns. A search needs no object for any of them, so each is made when it is first asked for. */
export class NodeTable {
  readonly #index = new IdIndex();
  readonly #labels = new Map<number, string>();
  readonly #terminals = new Set<number>();
  /** Two numbers a node, which are NaN if it has no position. */
  readonly #coordinates: number[] = [];

  /** A node's index. A new node is added. */
  add(id: string): number {
    const index = this.#index.indexOf(id);
    if (index >= 0) return index;
    this.#coordinates.push(NaN, NaN);
    return this.#index.add(id);
  }

  describe(index: number, { label, position, terminal }: Omit<NodeInfo, "id">): void {
    if (label !== undefined) this.#labels.set(index, label);
    if (terminal) this.#terminals.add(index);
    if (!position) return;
    this.#coordinates[2 * index] = position.x;
    this.#coordinates[2 * index + 1] = position.y;
  }

  /** The nodes so far. Later changes to the table leave them as they are. */
  snapshot(): Nodes {
    const index = this.#index;
    const nodes = Object.freeze(index.ids.slice());
    const [labels, terminals] = [new Map(this.#labels), new Set(this.#terminals)];
    const coordinates = this.#coordinates.slice();
    const made = new Array<NodeInfo | undefined>(nodes.length);

    const make = (at: number): NodeInfo => {
      const node: { -readonly [Key in keyof NodeInfo]: NodeInfo[Key] } = { id: nodes[at] };
      const [x, y] = [coordinates[2 * at], coordinates[2 * at + 1]];
      if (labels.has(at)) node.label = labels.get(at);
      if (!Number.isNaN(x)) node.position = Object.freeze({ x, y });
      if (terminals.has(at)) node.terminal = true;
      return Object.freeze(node);
    };
    const indexOf = (id: string): number => {
      const at = index.indexOf(id);
      return at < nodes.length ? at : -1;
    };
    return {
      nodeCount: nodes.length,
      nodes,
      terminals: terminals.size > 0 ? Object.freeze([...terminals].sort((a, b) => a - b)) : undefined,
      indexOf,
      node(id: string): NodeInfo {
        const at = indexOf(id);
        if (at >= 0) return (made[at] ??= make(at));
        throw new UnknownNodeError(`There is no node ${quote(id)}.`, id, []);
      },
    };
  }
}
