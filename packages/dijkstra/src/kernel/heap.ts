/** A binary heap of nodes, least distance first. Unlike `Queue` it knows no ties, which makes it far quicker. */
export class Heap {
  size = 0;
  /** From index 1, so that the children of the entry at i are at 2i and 2i + 1. The key after the last is infinite. */
  #keys = new Float64Array(256).fill(Infinity);
  #nodes = new Int32Array(256);

  /** The least key, which is Infinity if there is none. */
  get firstKey(): number {
    return this.#keys[1];
  }

  push(key: number, node: number): void {
    if (++this.size + 1 === this.#keys.length) this.#grow();
    this.#rise(this.size, key, node);
  }

  /** Removes the first node. The gap sinks to a leaf and the last entry rises from there. */
  pop(): number {
    const keys = this.#keys;
    const nodes = this.#nodes;
    const first = nodes[1];
    const last = this.size--;
    const key = keys[last];
    keys[last] = Infinity;
    let at = 1;
    for (let child = 2; child < last; child = 2 * at) {
      child += +(keys[child + 1] < keys[child]);
      keys[at] = keys[child];
      nodes[at] = nodes[child];
      at = child;
    }
    if (at < last) this.#rise(at, key, nodes[last]);
    return first;
  }

  #rise(at: number, key: number, node: number): void {
    const keys = this.#keys;
    const nodes = this.#nodes;
    for (; at > 1 && key < keys[at >> 1]; at >>= 1) {
      keys[at] = keys[at >> 1];
      nodes[at] = nodes[at >> 1];
    }
    keys[at] = key;
    nodes[at] = node;
  }

  #grow(): void {
    const [keys, nodes] = [this.#keys, this.#nodes];
    (this.#keys = new Float64Array(4 * keys.length).fill(Infinity)).set(keys);
    (this.#nodes = new Int32Array(4 * nodes.length)).set(nodes);
  }
}
