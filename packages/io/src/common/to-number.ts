const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

const POINT = 0x2e;
const ZERO = 0x30;

/** A number with a decimal point or comma, or NaN. Unlike `Number`, it takes no blank, hexadecimal or word. */
export function toNumber(text: string): number {
  const short = shortDecimal(text);
  if (short >= 0) return short;
  if (text === "") return NaN;
  const usual = text[1] === "." ? Number(text) : NaN;
  if (!Number.isNaN(usual)) return usual;
  if (NUMBER.test(text)) return Number(text.replace(",", "."));
  const plain = text.normalize("NFKC").replace(/−/g, "-").replace("·", ".");
  return NUMBER.test(plain) ? Number(plain.replace(",", ".")) : NaN;
}

/** The value of a text such as "0.45" or "12", or −1. Files hold them by the million, and one division rounds correctly. */
function shortDecimal(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let digits = 0;
  let unit = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit === POINT - ZERO && unit === 0 && at > 0) unit = 1;
    else if (digit < 0 || digit > 9) return -1;
    else {
      digits = 10 * digits + digit;
      unit *= 10;
    }
  }
  return digits / (unit || 1);
}
