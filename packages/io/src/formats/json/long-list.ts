import { toNumber } from "../../common/to-number.js";
import { type Dialect, HOLES, type Stencil, Stencils } from "../stencils.js";

/** An array or a {@link LongList}. An item that is visited may be overwritten by the next, so none may be kept. */
export interface Items {
  readonly length: number;
  every(test: (item: unknown, position: number) => boolean): boolean;
  forEach(visit: (item: unknown, position: number) => void): void;
  /** These items can be kept. */
  slice(start: number, end: number): unknown[];
}

/** An item as a value, and for each of its holes the place in that value to fill. */
interface Form {
  readonly item: unknown;
  readonly slots: readonly Slot[];
}

interface Slot {
  readonly holder: Record<string | number, unknown>;
  readonly key: string | number;
  readonly isText: boolean;
}

/** Items in a row that fit one stencil. */
interface Run {
  readonly stencil: Stencil<Form>;
  readonly start: number;
  readonly count: number;
  /** How many of the list's other items come before it. */
  readonly after: number;
}

const [TEXT, NUMBER] = HOLES;
const KEY_OR_VALUE = /"(?:[^"\\]|\\.)*"(\s*:)?|-?\d[\d.eE+-]*/g;
const ANY_HOLE = new RegExp(`[${HOLES.join("")}]`, "g");

/** Objects, each with the comma before it. */
const OBJECTS: Dialect<Form> = {
  holes: [String.raw`"([^"\\\0-\x1f]*)"`, String.raw`(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)`],
  blank(item) {
    if (!/^,\s*\{/.test(item)) return undefined;
    return item.replace(KEY_OR_VALUE, (token, colon) => (colon ? token : token[0] === '"' ? TEXT : NUMBER));
  },
  meaningOf(blank) {
    let holes = 0;
    const numbered = blank
      .slice(1)
      .replace(ANY_HOLE, (hole) => (hole === TEXT ? `"${holes++}"` : `${holes++}`));
    const slots: Slot[] = [];
    try {
      const item: unknown = JSON.parse(numbered, function (this: Slot["holder"], name, value: unknown) {
        const [key, isText] = [Array.isArray(this) ? Number(name) : name, typeof value === "string"];
        if (isText || typeof value === "number") slots[Number(value)] = { holder: this, key, isText };
        return value;
      });
      // A key that is given twice leaves a hole with no place.
      return Object.keys(slots).length === holes ? { item, slots } : undefined;
    } catch {
      return undefined; // It is broken, as the parser will say, or has one of Python's NaNs.
    }
  },
};

/** A list of which `JSON.parse` gets only the items that are unlike those before. The others stay in the text. */
export class LongList implements Items {
  length = 1;
  /** The items that `JSON.parse` got, once it has. */
  parsed: readonly unknown[] = [];
  readonly #stencils: Stencils<Form>;
  readonly #runs: Run[] = [];
  #inRuns = 0;
  /** Where the comma before the latest item is, if that item is one for `JSON.parse`. */
  #comma: number | undefined;

  constructor(private readonly text: string) {
    this.#stencils = new Stencils(text, OBJECTS);
  }

  /** Is told of each comma between items. Returns the end of the items that it takes from there on, if any. */
  take(comma: number): number {
    const model = this.#stencils.arePaying ? this.#comma : undefined;
    const end =
      model === undefined ? comma : this.#stencils.follow(model, comma, (it, at) => this.#addRun(it, at));
    this.#comma = end === comma ? comma : undefined;
    if (end === comma) this.length++;
    return end;
  }

  get hasRuns(): boolean {
    return this.#runs.length > 0;
  }

  every(test: (item: unknown, position: number) => boolean): boolean {
    let [position, run] = [0, 0];
    return this.parsed.every((item, before) => {
      if (!test(item, position++)) return false;
      for (; this.#runs[run]?.after === before + 1; position += this.#runs[run++].count) {
        if (!this.#everyIn(this.#runs[run], position, test)) return false;
      }
      return true;
    });
  }

  forEach(visit: (item: unknown, position: number) => void): void {
    this.every((item, position) => {
      visit(item, position);
      return true;
    });
  }

  slice(start: number, end: number): unknown[] {
    const items: unknown[] = [];
    this.every((item, at) => at < end && (at < start || items.push(structuredClone(item)) > 0));
    return items;
  }

  #addRun(stencil: Stencil<Form>, start: number): number {
    let [end, count] = [start, 0];
    for (; stencil.fits(this.text, end); count++) end = stencil.end;
    this.#runs.push({ stencil, start, count, after: this.length - this.#inRuns });
    this.#inRuns += count;
    this.length += count;
    return end;
  }

  #everyIn({ stencil, start, count }: Run, first: number, test: Parameters<Items["every"]>[0]): boolean {
    const { item, slots } = stencil.meaning;
    for (let position = first, at = start; position < first + count; position++) {
      fill(slots, stencil.values(this.text, at) as readonly string[]);
      at = stencil.end;
      if (!test(item, position)) return false;
    }
    return true;
  }
}

function fill(slots: readonly Slot[], values: readonly string[]): void {
  for (let hole = 0; hole < slots.length; hole++) {
    const { holder, key, isText } = slots[hole];
    if (isText) holder[key] = values[hole + 1];
    else holder[key] = toNumber(values[hole + 1]);
  }
}
