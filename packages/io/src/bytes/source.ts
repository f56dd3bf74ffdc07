import { quote } from "@ivpf/text";
import { decode } from "./decode.js";
import { type Findings, Refusal } from "../common/findings.js";
import { LIMITS, tooLarge } from "../common/limits.js";
import type { Input, ReadOptions } from "../common/types.js";

export type Source =
  | { readonly kind: "workbook"; readonly bytes: Uint8Array }
  | { readonly kind: "json"; readonly text: string }
  | { readonly kind: "table" | "xml" | "tntp"; readonly text: string };

const PICTURE =
  "This is a picture or a recording, and not text. A network is read from a table or a graph file.";
const GIS_FILE = "This is a shapefile or a GeoPackage. Export its lines as GeoJSON.";

/** Files that are easily mistaken for readable ones, by their first bytes. */
const UNREADABLE: readonly (readonly [signature: string, why: string])[] = [
  [
    "\xd0\xcf\x11\xe0",
    "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.",
  ],
  ["\x1f\x8b", "This file is compressed with gzip. Unpack it first."],
  ["\x89PNG", PICTURE],
  ["\xff\xd8\xff", PICTURE],
  ["GIF8", PICTURE],
  ["RIFF", PICTURE],
  ["\0\0\x27\x0a", GIS_FILE],
  ["SQLite f", GIS_FILE],
  ["%PDF-", "This is a PDF. Copy the table's lines from it into a text file."],
];

/** Also takes in JSON's looser cousins, with comments or bare keys, so that they get a message about JSON. */
const JSON_START = /^(\/[/*].*\s+)?(\{\s*(["'}/]|\w+\s*:)|\[\s*[{[\]"])/;

const FILE_NAME = /^[^\r\n\t]{1,500}\.(csv|tsv|txt|md|tex|xlsx?|json|geojson|tntp|graphml|xml)$/i;
const GML_START = /^[ \t]*graph\s*\[\s*[a-z]\w*\s+[-\d"[]/im;

/** Decodes an input and tells its format from its content, since names are often missing or wrong. */
export function openSource(input: Input, options: ReadOptions, findings: Findings): Source {
  const source = identify(input, options, findings);
  if (options.sheet !== undefined && source.kind !== "workbook") {
    findings.note("sheet-unused", "Only a workbook has sheets, so the choice of sheet has no effect.");
  }
  return source;
}

function identify(input: Input, { encoding }: ReadOptions, findings: Findings): Source {
  checkIsContent(input);
  if ((typeof input === "string" ? input.length : input.byteLength) > LIMITS.bytes)
    throw tooLarge("The input");
  if (typeof input === "string") return identifyText(input);
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("PK\x03\x04")) return { kind: "workbook", bytes };
  for (const [signature, why] of UNREADABLE) {
    if (start.startsWith(signature)) throw new Refusal("unknown-format", why);
  }
  return identifyText(decode(bytes, encoding, findings));
}

/** Callers without types pass what stands for a file: its path, a Blob, a promise of its bytes. */
function checkIsContent(input: unknown): void {
  const wanted = "The input must be a file's content, as a string, a Uint8Array or an ArrayBuffer";
  if (typeof input === "string") {
    if (!FILE_NAME.test(input)) return;
    throw new Refusal(
      "bad-input",
      `${wanted}, but ${quote(input)} looks like its name. Read the file first.`,
    );
  }
  // By its tag, since instanceof fails for a buffer from another frame.
  const kind = Object.prototype.toString.call(input).slice(8, -1);
  if (ArrayBuffer.isView(input) || kind.endsWith("ArrayBuffer")) return;
  const advice = /^(Blob|File|Response)$/.test(kind)
    ? ` Pass await ${kind.toLowerCase()}.arrayBuffer().`
    : "";
  throw new Refusal("bad-input", `${wanted}, but its type is ${kind}.${advice}`);
}

function identifyText(whole: string): Source {
  const text = withoutFence(whole.replace(/^\ufeff+/, ""));
  const start = text.trimStart().slice(0, 500);
  if (start === "") throw new Refusal("empty", "The input is empty.");
  if (text.includes("\0")) {
    throw new Refusal("unknown-format", "This is not text or an .xlsx workbook, but some other binary file.");
  }
  if (/^(strict\s+)?(di)?graph\b[^\n,;]*\{/.test(start)) {
    throw new Refusal(
      "unknown-format",
      "This is DOT, which can be written but not read. Use GraphML or JSON.",
    );
  }
  if (JSON_START.test(start)) return { kind: "json", text };
  if (/^\s*<(NUMBER OF (ZONES|NODES|LINKS)|FIRST THRU NODE)>/im.test(start)) return { kind: "tntp", text };
  if (GML_START.test(start)) {
    throw new Refusal(
      "unknown-format",
      "This is GML, which cannot be read. Save it as GraphML or node-link JSON.",
    );
  }
  return { kind: /^<([?!]|[a-z_][\w:.-]*[\s>/])/i.test(start) ? "xml" : "table", text };
}

/** Drops the code fence that comes along from a chat or a README. Lines keep their numbers. */
function withoutFence(text: string): string {
  if (!text.trimStart().startsWith("```")) return text;
  const opened = text.replace(/```[\w ]*/, "").trimEnd();
  return opened.endsWith("```") ? opened.slice(0, -3) : opened;
}
