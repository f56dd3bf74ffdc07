import { quote } from "@ivpf/text";
import { type Findings, Refusal } from "../common/findings.js";

const ASK_FOR_ENCODING = "Name the encoding, or save the file as UTF-8.";

/** The text that bytes stand for: by their byte-order mark, else by the encoding named, else by their look. */
export function decode(bytes: Uint8Array, named: string | undefined, findings: Findings): string {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? named ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  const text = tryDecode(bytes, encoding ?? "UTF-8");
  if (text === undefined && encoding === undefined) return decodeLegacy(bytes, findings);
  if (text === undefined) {
    const lenient = decoderFor(encoding ?? "UTF-8", false).decode(bytes);
    const line = lineAt(lenient, lenient.indexOf("\ufffd"));
    throw new Refusal("encoding", `The text is not valid ${encoding}. Save the file again as UTF-8.`, line);
  }
  findings.understand("Encoding", marked ? `${marked} with a byte-order mark` : (encoding ?? "UTF-8"));
  return text;
}

/** The number of the line that holds an offset. */
export function lineAt(text: string, offset: number): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) line++;
  return line;
}

function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "UTF-8";
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new Refusal("encoding", "The file is in UTF-32, which cannot be read. Save it as UTF-8.");
  }
  if (a === 0xff && b === 0xfe) return "UTF-16LE";
  return a === 0xfe && b === 0xff ? "UTF-16BE" : undefined;
}

/** In UTF-16, every digit and separator has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 512);
  const zeros = [0, 0];
  start.forEach((byte, at) => byte === 0 && zeros[at % 2]++);
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= start.length / 8) return undefined;
  return odd > even ? "UTF-16LE" : "UTF-16BE";
}

/** An XML declaration of UTF-8 or UTF-16 is passed over: it often outlives a change of encoding. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(start)?.[1];
}

/** Windows-1252 gives a meaning to any bytes, so it is taken only where the result looks Western. */
function decodeLegacy(bytes: Uint8Array, findings: Findings): string {
  const text = tryDecode(bytes, "windows-1252") ?? "";
  if (text.includes("\0")) return text; // No text at all, as the caller will say.
  const lenient = decoderFor("UTF-8", false).decode(bytes);
  const firstBad = lenient.indexOf("\ufffd");
  const near = lenient.slice(Math.max(0, firstBad - 2 ** 16), firstBad + 2 ** 16);
  if (near.split(/[^\0-\x7f\ufffd]/).length >= near.split("\ufffd").length) {
    const why = "The file is UTF-8 elsewhere, but here it has a byte that is not. Type the text again.";
    throw new Refusal("encoding", why, lineAt(lenient, firstBad));
  }
  // A run of accented letters is another script, and "Ã©" is UTF-8 pasted in.
  const foreign = /[^\0-\x7f\xa0]{4}|[\x81\x8d\x8f\x90\x9d]|[ÃÎ][\xa1-\xbf]|â€|âŸ/.exec(text);
  if (foreign) {
    const why = `The text is neither UTF-8 nor, by its look, Windows-1252. ${ASK_FOR_ENCODING}`;
    throw new Refusal("encoding", why, lineAt(text, foreign.index)).helpedBy("encoding");
  }
  const first = text.search(/[^\0-\x7f]/);
  const example = text
    .slice(Math.max(0, first - 12), first + 12)
    .replace(/^[\0-\x7f]*[\r\n]|[\r\n][^]*/g, "");
  findings.understand("Encoding", "Windows-1252");
  findings.note(
    "encoding-guessed",
    `The file is not UTF-8 and was read as Windows-1252. If ${quote(example)} on line ${lineAt(text, first)} looks wrong, name the encoding.`,
    "encoding",
  );
  return text;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = decoderFor(encoding, true);
  try {
    if (decoder.encoding !== "windows-1252") return decoder.decode(bytes);
    // Unless it is streaming, Node 20 takes Windows-1252 for Latin-1 and loses €, Š and the dashes.
    return decoder.decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function decoderFor(encoding: string, fatal: boolean): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    const why = `${quote(encoding)} is not a known encoding. Some that are: utf-8, utf-16le, windows-1250, windows-1251, shift_jis, gbk.`;
    throw new Refusal("encoding", why);
  }
}
