import { ivpfn, type Ivpfn } from "@ivpf/numbers";
import { quote } from "@ivpf/text";
import { NetworkError, UnknownNodeError } from "./errors.js";

export interface Arc {
  readonly from: string;
  readonly to: string;
  readonly cost: Ivpfn;
}

export interface NodeInfo {
  readonly id: string;
  readonly label?: string;
  /** Where to draw the node, in any unit; y grows downward. */
  readonly position?: { readonly x: number; readonly y: number };
}

/** An immutable directed network. An arc is known by its position in the input. */
export interface Network {
  readonly nodeCount: number;
  readonly arcCount: number;
  /** The nodes' ids, in order of first mention. */
  readonly nodes: readonly string[];
  /** The arcs as flat arrays, for algorithms to read. Never write to them. */
  readonly arrays: {
    /** For each arc, the index in `nodes` of the node that it leaves. */
    readonly tail: Int32Array;
    /** For each arc, the index in `nodes` of the node that it enters. */
    readonly head: Int32Array;
    /** Four numbers an arc: μL, μU, νL, νU. */
    readonly bounds: Float64Array;
    /** Four numbers an arc: the additive form of its cost. */
    readonly additive: Float64Array;
  };
  /** The index of a node in `nodes`, or −1. */
  indexOf(id: string): number;
  node(id: string): NodeInfo;
  arc(position: number): Arc;
  arcs(): Iterable<Arc>;
}

export class FlatNetwork implements Network {
  readonly nodeCount: number;
  readonly arcCount: number;
  readonly nodes: readonly string[];
  readonly #indices: ReadonlyMap<string, number>;
  readonly #details: ReadonlyMap<string, NodeInfo>;

  constructor(
    indices: ReadonlyMap<string, number>,
    details: ReadonlyMap<string, NodeInfo>,
    readonly arrays: Network["arrays"],
  ) {
    this.#indices = indices;
    this.#details = details;
    this.nodes = Object.freeze([...indices.keys()]);
    this.nodeCount = indices.size;
    this.arcCount = arrays.tail.length;
    Object.freeze(arrays);
    Object.freeze(this);
  }

  indexOf(id: string): number {
    return this.#indices.get(id) ?? -1;
  }

  node(id: string): NodeInfo {
    if (!this.#indices.has(id)) throw new UnknownNodeError(`There is no node ${quote(id)}.`, id, []);
    return this.#details.get(id) ?? { id };
  }

  arc(position: number): Arc {
    checkPosition(this, position);
    const { tail, head, bounds } = this.arrays;
    const at = 4 * position;
    return {
      from: this.nodes[tail[position]],
      to: this.nodes[head[position]],
      cost: ivpfn([bounds[at], bounds[at + 1]], [bounds[at + 2], bounds[at + 3]]),
    };
  }

  *arcs(): Iterable<Arc> {
    for (let position = 0; position < this.arcCount; position++) yield this.arc(position);
  }
}

export function checkPosition({ arcCount }: Network, position: number): void {
  if (Number.isInteger(position) && position >= 0 && position < arcCount) return;
  const range = arcCount === 0 ? "the network has none" : `positions run from 0 to ${arcCount - 1}`;
  throw new NetworkError(`There is no arc ${position}: ${range}.`);
}
