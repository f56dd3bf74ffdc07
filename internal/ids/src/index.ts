/** Numbers ids in order of first mention. */
export class IdIndex {
  readonly ids: string[] = [];
  readonly #named = new Map<string, number>();
  /** 1 more than the index of each id that is a small number. Most are, and this is far quicker than the map. */
  #numbered = new Int32Array(16);

  /** An id's index, or −1. */
  indexOf(id: string): number {
    const number = smallNumberIn(id);
    if (number < 0) return this.#named.get(id) ?? -1;
    return number < this.#numbered.length ? this.#numbered[number] - 1 : -1;
  }

  /** Adds an id that is new, and returns its index. */
  add(id: string): number {
    const index = this.ids.push(id) - 1;
    const number = smallNumberIn(id);
    if (number >= this.#numbered.length) {
      const larger = new Int32Array(2 * number);
      larger.set(this.#numbered);
      this.#numbered = larger;
    }
    if (number < 0) this.#named.set(id, index);
    else this.#numbered[number] = index + 1;
    return index;
  }
}

/** The number that an id such as "42" spells, or −1. */
function smallNumberIn(id: string): number {
  if (typeof id !== "string" || id.length === 0 || id.length > 6) return -1;
  let number = 0;
  for (let at = 0; at < id.length; at++) {
    const digit = id.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9 || (at === 1 && number === 0)) return -1;
    number = 10 * number + digit;
  }
  return number;
}
