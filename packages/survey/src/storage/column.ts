const BITS = 12;
const MASK = 2 ** BITS - 1;

/** A list of numbers that grows a page at a time, so it is never copied, and where zeros take no room. */
export class Column {
  readonly #pages: (Uint16Array | Int32Array | Float64Array | undefined)[] = [];

  constructor(
    private readonly Page:
      Uint16ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor = Int32Array,
  ) {}

  get(at: number): number {
    return this.#pages[at >> BITS]?.[at & MASK] ?? 0;
  }

  set(at: number, value: number): void {
    if (value !== 0) (this.#pages[at >> BITS] ??= new this.Page(MASK + 1))[at & MASK] = value;
  }
}

/** Numbers from 0 to 1. Those of four decimals or fewer, as people write them, take a quarter of the room. */
export class DegreeColumn {
  readonly #short = new Column(Uint16Array);
  readonly #long = new Column(Float64Array);

  get(at: number): number {
    return this.#short.get(at) / 1e4 || this.#long.get(at);
  }

  set(at: number, degree: number): void {
    const short = Math.round(degree * 1e4);
    if (short / 1e4 === degree) this.#short.set(at, short);
    else this.#long.set(at, degree);
  }
}

/** The texts of one attribute, for just the links that have it. Links come in order. */
export class TextColumn {
  /** Left out while the texts are those of links 0, 1, 2 and so on. */
  #links: number[] | undefined;
  readonly #texts: string[] = [];
  #last = -1;

  add(link: number, text: string): void {
    if (link === this.#last) return void (this.#texts[this.#texts.length - 1] = text);
    if (link !== this.#last + 1) this.#links ??= [...this.#texts.keys()];
    this.#links?.push(link);
    this.#texts.push(text);
    this.#last = link;
  }

  get(link: number): string {
    const links = this.#links;
    if (!links) return this.#texts[link] ?? "";
    let [low, high] = [0, links.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (links[middle] < link) low = middle + 1;
      else high = middle;
    }
    return links[low] === link ? this.#texts[low] : "";
  }
}
