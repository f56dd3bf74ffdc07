import { quote } from "@ivpf/text";
import { equals } from "./comparison.js";
import { IvpfnError } from "./error.js";
import { format } from "./format.js";
import { type Ivpfn, ivpfn } from "./ivpfn.js";
import { type Outline, outline } from "./outline.js";
import { plainText } from "./plain-text.js";

const EXAMPLE = "⟨[0.4, 0.5], [0.3, 0.4]⟩";

/** Four doubles at full precision take about a tenth of this many characters. */
const LONGEST = 1000;

/** The spelling that `format` writes. Files hold it by the million, so it skips the general reader. */
const USUAL = /^[⟨<]\[(0\.\d+), ?(0\.\d+)\], ?\[(0\.\d+), ?(0\.\d+)\][⟩>]$/;

/**
 * Reads a number as people type or paste it: with any brackets or none, with commas, semicolons or spaces,
 * with decimal commas, as four bare numbers, as a point (μ, ν), or in LaTeX. A text that could mean two
 * different numbers is refused. Time is linear in the length of the text.
 */
export function parse(text: string): Ivpfn {
  return parseWith(ivpfn, text);
}

/** What checks and makes a number. */
export type Make = typeof ivpfn;

export function parseWith(make: Make, text: string): Ivpfn {
  if (typeof text !== "string") {
    throw new IvpfnError("bad-notation", `Expected a text such as "${EXAMPLE}", but got ${typeof text}.`);
  }
  const usual = USUAL.exec(text);
  if (usual) return make([Number(usual[1]), Number(usual[2])], [Number(usual[3]), Number(usual[4])]);

  const plain = plainText(text);
  if (plain.length > LONGEST) throw unreadable(text, "it is far too long");
  const reading = mayHaveDecimalCommas(plain)
    ? readBothWays(make, plain, text)
    : read(make, outline(plain), text);
  if (reading instanceof IvpfnError) throw reading;
  return reading;
}

/** Not beside a decimal point, and not in "0,1,0", where one of the commas at least is a separator. */
function mayHaveDecimalCommas(plain: string): boolean {
  return /\d,\d/.test(plain) && !/\.|\d,\d+,\d/.test(plain);
}

/** A comma between digits may separate two numbers or mark a fraction. Just one of the two must make sense. */
function readBothWays(make: Make, plain: string, text: string): Ivpfn | IvpfnError {
  const decimal = outline(plain.replace(/(?<=\d),(?=\d)/g, "."));
  const asSeparators = read(make, outline(plain), text);
  const asDecimals = read(make, decimal, text);
  // "0;0,1;1" is a list that lacks a number, though splitting it at the comma would make up the four.
  if (decimal.shape.includes("n;n;n")) return asDecimals;
  if (asSeparators instanceof IvpfnError) {
    return decimal.shape === "n" || !isMisshapen(asDecimals) ? asDecimals : asSeparators;
  }
  if (decimal.shape === "n") return ambiguous(text, format(asSeparators), `just ${decimal.numbers[0]}`);
  if (asDecimals instanceof IvpfnError || equals(asSeparators, asDecimals, 0)) return asSeparators;
  return ambiguous(text, format(asSeparators), format(asDecimals));
}

function read(make: Make, { shape, numbers, stray }: Outline, text: string): Ivpfn | IvpfnError {
  if (stray !== undefined) return unreadable(text, describeStray(stray));
  // An interval becomes `i`. Square brackets around the whole stay until then: "[0.4, 0.5]" is no point.
  const inner = /^[<(]n[,;]?n[>)]$/.test(shape) ? shape : shape.replace(/\[n[,;]?n\]|\(n[,;]?n\)/g, "i");
  const parts = inner.replace(/^<(.*)>$|^\((.*)\)$|^\[(.*)\]$/, "$1$2$3");
  const [a, b, c, d] = numbers;
  try {
    if (/^(i[,;]?i|n([,;]?)n[,;]?n\2n)$/.test(parts)) return make([a, b], [c, d]);
    if (/^n[,;]?n$/.test(parts)) return make(a, b);
    if (/^i[,;]?n$/.test(parts)) return make([a, b], c);
    if (/^n[,;]?i$/.test(parts)) return make(a, [b, c]);
  } catch (error) {
    return error as IvpfnError;
  }
  if (/^i[,;]?i[,;]?i$/.test(parts)) {
    return new IvpfnError(
      "picture-fuzzy",
      `${quote(text)} has three intervals and looks like a picture fuzzy number, but a Pythagorean one has two, as in ${EXAMPLE}.`,
    );
  }
  return unreadable(text, describeShape(parts, numbers));
}

function describeStray(stray: string): string {
  if (/^[\d.]+\\?%$/.test(stray)) return `${quote(stray)} is a percentage, and bounds are fractions of 1`;
  return `${quote(stray)} is not a number`;
}

function describeShape(parts: string, numbers: readonly number[]): string {
  if (parts === "i") return "it has one interval, and μ and ν need one each";
  if (numbers.length === 2 || numbers.length === 4) return "its brackets or separators do not match";
  const count = `it has ${numbers.length || "no"} number${numbers.length === 1 ? "" : "s"}, not 2 or 4`;
  const splitAtDecimalCommas = numbers.length > 4 && numbers.every(Number.isInteger);
  return splitAtDecimalCommas ? `${count} (decimal commas need semicolons between the numbers)` : count;
}

function isMisshapen(reading: Ivpfn | IvpfnError): boolean {
  return reading instanceof IvpfnError && reading.code === "bad-notation";
}

function unreadable(text: string, reason: string): IvpfnError {
  return new IvpfnError("bad-notation", `${quote(text)} is not of the form ${EXAMPLE}: ${reason}.`);
}

function ambiguous(text: string, one: string, other: string): IvpfnError {
  return new IvpfnError(
    "ambiguous-notation",
    `${quote(text)} could mean ${one} or ${other}: write it with brackets and decimal points.`,
  );
}
