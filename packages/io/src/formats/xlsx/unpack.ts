import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { Refusal } from "../../common/findings.js";
import { LIMITS, tooLarge } from "../../common/limits.js";

/** Deflate grows at most about a thousandfold, so one slice cannot overshoot the limit by much. */
const SLICE = 16 * 1024;

/** The XML parts of a workbook, by path. Its size is counted as it unpacks, since a zip can lie about it. */
export function unpack(zip: Uint8Array): Map<string, Uint8Array> {
  try {
    const declared = declaredSizes(zip);
    const parts = inflate(zip, declared);
    for (const [path, size] of declared) {
      if (isXmlPart(path) && parts.get(path)?.length !== size) throw damaged();
    }
    return new Map([...parts].filter(([path]) => declared.has(path)));
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

export function damaged(): Refusal {
  return new Refusal("bad-workbook", "The workbook is damaged or cut short. Save it again as .xlsx or CSV.");
}

function declaredSizes(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let total = 0;
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if ((total += originalSize) > LIMITS.bytes) throw tooLarge("Unpacked, the workbook");
      if (sizes.has(name)) throw damaged();
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

function inflate(zip: Uint8Array, declared: ReadonlyMap<string, number>): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let total = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      if ((total += chunk.length) > LIMITS.bytes) throw tooLarge("Unpacked, the workbook");
      if ((size += chunk.length) > (declared.get(file.name) ?? Infinity)) {
        throw new Refusal(
          "bad-workbook",
          "The workbook unpacks to more than the size it declares, so it is damaged.",
        );
      }
      if (!isXmlPart(file.name)) return;
      chunks.push(chunk);
      if (last) parts.set(file.name, concatenate(chunks.splice(0)));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += SLICE)
    unzip.push(zip.subarray(at, at + SLICE), at + SLICE >= zip.length);
  return parts;
}

function isXmlPart(path: string): boolean {
  return /^xl\/.*\.(xml|rels)$/.test(path);
}

function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
