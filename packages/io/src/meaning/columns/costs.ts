import { type Algebra, equals, type Interval, type Ivpfn, IvpfnError, type Scale } from "@ivpf/numbers";
import type { Judgement } from "@ivpf/survey";
import { fold, quote } from "@ivpf/text";
import { Fault } from "../../common/findings.js";
import { refuseSpreadsheetError } from "../../common/spreadsheet-error.js";
import { toNumber } from "../../common/to-number.js";

/** Where a row's cost is: in one cell, in cells for μ and ν (one each or two), or in either. */
export interface CostColumns {
  readonly cost?: number;
  readonly mu?: readonly number[];
  readonly nu?: readonly number[];
}

const LONGEST_COST = 1000;
const REMEMBERED = 4096;

/** Reads costs from cells. Whatever is wrong with one is thrown as a {@link Fault}, never mended. */
export class CostReader {
  // Files repeat a few costs over and over.
  readonly #costs = new Map<string, Judgement>();

  /** With `anyWord`, the scale is only a guess, and a word that it lacks is kept to be checked later. */
  constructor(
    readonly algebra: Algebra,
    readonly scale: Scale = algebra.defaultScale,
    private readonly anyWord = false,
  ) {}

  /** The word or cost in a row, or undefined when all its cells are blank. */
  read({ cost, mu, nu }: CostColumns, cells: readonly string[]): Judgement | undefined {
    const text = cost === undefined ? "" : (cells[cost] ?? "");
    const bounded = mu && nu && (mu.some((at) => cells[at]) || nu.some((at) => cells[at]));
    try {
      if (!bounded) return text === "" ? undefined : this.#parse(text);
      const value = fromBounds(this.algebra, interval("μ", mu, cells), interval("ν", nu, cells));
      if (!this.resembles(text)) return value;
      if (equals(value, this.algebra.parseCost(text, this.scale))) return this.#parse(text);
      throw new Fault("conflicting-costs", `The cost ${quote(text)} differs from the bounds beside it.`);
    } catch (error) {
      if (!(error instanceof IvpfnError)) throw error;
      const fault = new Fault(error.code, error.message);
      const [, rung] = /so on rung (\d+)/.exec(error.message) ?? [];
      if (rung) throw fault.helpedBy({ option: "rung", value: rung });
      throw error.code === "unknown-term" && !error.message.includes("Did you mean")
        ? fault.helpedBy("scale")
        : fault;
    }
  }

  /** Whether a text is meant as a cost, valid or not: a term, or notation with two intervals or a point. */
  resembles(text: string): boolean {
    if (text === "" || text.length > LONGEST_COST) return false;
    return this.scale.find(text) !== undefined || isNotation(text);
  }

  #parse(text: string): Judgement {
    let cost = this.#costs.get(text);
    if (cost) return cost;
    if (text.length > LONGEST_COST)
      throw new Fault("bad-notation", `${quote(text)} is too long to be a cost.`);
    try {
      cost =
        text[0] === "⟨"
          ? this.algebra.parse(text)
          : this.#isWord(text)
            ? text
            : this.algebra.parseCost(text, this.scale);
    } catch (error) {
      throw explain(text, error);
    }
    if (this.#costs.size < REMEMBERED) this.#costs.set(text, cost);
    return cost;
  }

  #isWord(text: string): boolean {
    return (
      this.scale.find(text) !== undefined ||
      fold(text) === "closed" ||
      (this.anyWord && /^\p{L}|^\d+$/u.test(text))
    );
  }
}

/** Whether a text is a bracketed pair of fractions, such as `[0.4, 0.5]`. */
export function isInterval(text: string): boolean {
  return toInterval(text)?.every((bound) => bound <= 1) ?? false;
}

/** Whole numbers in one pair of brackets, as in `(1,2)`, are an arc. */
function isNotation(text: string): boolean {
  const numbers = text.match(/\d+([.,]\d+)?|\.\d+/g) ?? [];
  if (/\p{L}/u.test(text.replace(/\\[a-z]+|\de/gi, "")) || numbers.length < 2) return false;
  const brackets = text.match(/[[(⟨<〈〈]/g)?.length ?? 0;
  return (
    brackets >= 2 ||
    (numbers.every((number) => /^0?[.,]\d|^[01](\.0*)?$/.test(number)) && /\.\d|;/.test(text))
  );
}

function explain(text: string, error: unknown): unknown {
  if (!(error instanceof IvpfnError)) return error;
  refuseSpreadsheetError(text);
  if (!Number.isNaN(toNumber(text))) {
    const why = `${quote(text)} is a single number, but a cost is a term of the scale or has the form ⟨[0.4, 0.5], [0.3, 0.4]⟩.`;
    if (!/^(\d|10)$/.test(text)) return new Fault("crisp-cost", why);
    const advice = "If it is a rating, such as 1 to 5, give a scale that says what each stands for.";
    return new Fault("crisp-cost", `${why} ${advice}`).helpedBy("scale");
  }
  const numbers = text.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
  const inPercent = /\d\s?\\?%/.test(text) || (error.code === "out-of-range" && arePercentages(numbers));
  return inPercent ? percentages(quote(text)) : error;
}

function fromBounds({ isIvpfn, ivpfn }: Algebra, mu: Interval, nu: Interval): Ivpfn {
  if ((mu[1] > 1 || nu[1] > 1) && arePercentages([...mu, ...nu]))
    throw percentages([...mu, ...nu].join(", "));
  const cost = { mu, nu };
  return isIvpfn(cost) ? cost : ivpfn(mu, nu);
}

function arePercentages(numbers: readonly number[]): boolean {
  return numbers.some((n) => n >= 2) && numbers.every((n) => n === 0 || (n >= 1 && n <= 100));
}

function percentages(what: string): Fault {
  return new Fault(
    "percentage",
    `${what} seems to be in percent, but bounds are fractions: write 0.4 for 40%.`,
  );
}

function interval(side: "μ" | "ν", columns: readonly number[], cells: readonly string[]): Interval {
  const first = cells[columns[0]] ?? "";
  if (columns.length === 2)
    return [bound(first, side, "lower "), bound(cells[columns[1]] ?? "", side, "upper ")];
  const whole = toInterval(first);
  if (whole) return whole;
  const point = bound(first, side, "");
  return [point, point];
}

function toInterval(text: string): Interval | undefined {
  if (text.length > LONGEST_COST) return undefined;
  return usualInterval(text) ?? anyInterval(text);
}

/** An interval written just as `[0.4, 0.5]`, which is how all of a JSON file's come. */
function usualInterval(text: string): Interval | undefined {
  const comma = text.indexOf(", ");
  if (comma < 0 || text[0] !== "[" || text[text.length - 1] !== "]") return undefined;
  const lower = toNumber(text.slice(1, comma));
  const upper = toNumber(text.slice(comma + 2, -1));
  return Number.isNaN(lower + upper) ? undefined : [lower, upper];
}

function anyInterval(text: string): Interval | undefined {
  if (!/^[[(].*[\])]$/.test(text)) return undefined;
  const inner = text.slice(1, -1).trim();
  for (const separator of [/\s*;\s*/, /\s*,\s+|\s+,?/, ","]) {
    const bounds = inner.split(separator).map(toNumber);
    if (bounds.length === 2 && !bounds.some(Number.isNaN)) return [bounds[0], bounds[1]];
  }
  return undefined;
}

function bound(text: string, side: string, end: string): number {
  const value = toNumber(text);
  if (!Number.isNaN(value)) return value;
  refuseSpreadsheetError(text);
  if (text === "") throw new Fault("missing-cost", `The ${end}${side} is missing.`);
  if (/\d\s?%$/.test(text)) throw percentages(quote(text));
  throw new Fault("not-a-number", `The ${end}${side} is ${quote(text)}, which is not a number.`);
}
