const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number with a decimal point or comma, or NaN. Unlike `Number`, it takes no blank, hexadecimal or word. */
export function toNumber(text: string): number {
  const short = shortFraction(text);
  if (short >= 0) return short;
  if (text === "") return NaN;
  const usual = text[1] === "." ? Number(text) : NaN;
  if (!Number.isNaN(usual)) return usual;
  if (NUMBER.test(text)) return Number(text.replace(",", "."));
  const plain = text.normalize("NFKC").replace(/−/g, "-").replace("·", ".");
  return NUMBER.test(plain) ? Number(plain.replace(",", ".")) : NaN;
}

/** The value of a text such as "0.45", or −1. Files hold them by the million, and one division rounds correctly. */
function shortFraction(text: string): number {
  if (text.length < 3 || text.length > 12 || text[0] !== "0" || text[1] !== ".") return -1;
  let [digits, unit] = [0, 1];
  for (let at = 2; at < text.length; at++, unit *= 10) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    digits = 10 * digits + digit;
  }
  return digits / unit;
}
