import { fromAdditive, log10MembershipGap, log10NonMembership } from "./additive.js";
import { IvpfnError } from "./error.js";
import type { Ivpfn } from "./ivpfn.js";

export interface FormatOptions {
  /** `"unicode"` unless given. `"latex"` writes the content of math mode, with no `$`. */
  readonly style?: "unicode" | "ascii" | "latex";
  /**
   * Decimal places, 4 unless given; a number below 0.1 keeps that many significant digits instead.
   * Trailing zeros are dropped. `"full"` writes the shortest text that reads back as the same double.
   */
  readonly precision?: number | "full";
}

type Settings = Required<FormatOptions>;

const SYMBOLS = {
  unicode: { open: "⟨", close: "⟩", minus: "−", infinity: "∞" },
  ascii: { open: "<", close: ">", minus: "-", infinity: "Infinity" },
  latex: { open: "\\langle ", close: " \\rangle", minus: "-", infinity: "\\infty" },
};

/** A double holds no more digits than this. */
const MOST_DIGITS = 17;
/** A power of ten recovered from its logarithm holds about this many. */
const LOGARITHM_DIGITS = 12;
/** Below this, doubles begin to lose digits. */
export const SMALLEST_NORMAL = 2.3e-308;

/** Writes a number as ⟨[μL, μU], [νL, νU]⟩. At full precision, `parse` reads back exactly the same number. */
export function format(a: Ivpfn, options?: FormatOptions): string {
  const settings = settingsFrom(options);
  const write = (bound: number): string => decimal(bound, settings);
  return bracketed(a.mu.map(write), a.nu.map(write), settings);
}

/**
 * Writes the number that has the additive form `x`, staying informative however long the sum behind it:
 * a μ that would round to 1 is written as 1−2.9e-5, and a ν too small for a double as 3.1e-4000.
 */
export function formatAdditive(x: readonly number[], options?: FormatOptions): string {
  return formatLong(fromAdditive(x), x, 2, options);
}

/** Writes a number on a rung, given also its additive form under the algebraic sum. */
export function formatLong(
  { mu, nu }: Ivpfn,
  x: readonly number[],
  rung: number,
  options?: FormatOptions,
): string {
  const settings = settingsFrom(options);
  const membership = mu.map((bound, end) => {
    const text = decimal(bound, settings);
    if (text !== "1" || x[end] === Infinity) return text;
    return `1${SYMBOLS[settings.style].minus}${powerOfTen(log10MembershipGap(x[end], rung), settings)}`;
  });
  const nonMembership = nu.map((bound, end) => {
    if (bound >= SMALLEST_NORMAL || x[2 + end] === Infinity) return decimal(bound, settings);
    return powerOfTen(log10NonMembership(x[2 + end], rung), settings);
  });
  return bracketed(membership, nonMembership, settings);
}

/** Writes a plain number, such as a score, as {@link format} writes a bound. */
export function formatNumber(n: number, options?: FormatOptions): string {
  const settings = settingsFrom(options);
  const { minus, infinity } = SYMBOLS[settings.style];
  const size = Math.abs(n);
  return (n < 0 ? minus : "") + (size === Infinity ? infinity : decimal(size, settings));
}

function bracketed(mu: string[], nu: string[], { style }: Settings): string {
  return `${SYMBOLS[style].open}[${mu.join(", ")}], [${nu.join(", ")}]${SYMBOLS[style].close}`;
}

function decimal(size: number, { style, precision }: Settings): string {
  const value = precision === "full" ? size : rounded(size, precision);
  const needsExponent = (value > 0 && value < 1e-4) || value >= 1e21;
  if (!needsExponent) return String(value);
  const [mantissa, exponent] = value.toExponential().split("e");
  return scientific(mantissa, Number(exponent), style);
}

function rounded(size: number, precision: number): number {
  // The double nearest to 0.35 is just below it, and people expect a half to round up.
  const nudged = precision <= 10 && size < 1000 ? size * (1 + 2 * Number.EPSILON) : size;
  return Number(size < 1 ? nudged.toPrecision(Math.max(1, precision)) : nudged.toFixed(precision));
}

/** Writes 10 to the power `log10`, which may be far outside the range of doubles. */
function powerOfTen(log10: number, { style, precision }: Settings): string {
  const digits = precision === "full" ? LOGARITHM_DIGITS : Math.min(precision, LOGARITHM_DIGITS);
  if (log10 < -(10 ** LOGARITHM_DIGITS)) {
    // No digit of the mantissa is known, and the exponent needs an exponent of its own.
    const [mantissa, exponent] = log10.toExponential(Math.max(0, digits - 1)).split("e");
    const power = scientific(String(Number(mantissa)), Number(exponent), style);
    return style === "latex" ? `10^{${power}}` : `10^(${power})`;
  }
  const exponent = Math.floor(log10);
  const mantissa = Number((10 ** (log10 - exponent)).toPrecision(Math.max(1, digits)));
  return mantissa === 10 ? scientific("1", exponent + 1, style) : scientific(`${mantissa}`, exponent, style);
}

function scientific(mantissa: string, exponent: number, style: Settings["style"]): string {
  return style === "latex" ? `${mantissa} \\times 10^{${exponent}}` : `${mantissa}e${exponent}`;
}

function settingsFrom({ style = "unicode", precision = 4 }: FormatOptions = {}): Settings {
  if (!Object.hasOwn(SYMBOLS, style)) {
    throw new IvpfnError("bad-option", `The style is "${style}", but it must be unicode, ascii or latex.`);
  }
  if (precision !== "full" && !(Number.isInteger(precision) && precision >= 0 && precision <= MOST_DIGITS)) {
    throw new IvpfnError(
      "bad-option",
      `The precision is ${precision}, but it must be "full" or a whole number from 0 to ${MOST_DIGITS}.`,
    );
  }
  return { style, precision };
}
