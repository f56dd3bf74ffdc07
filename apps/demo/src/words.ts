export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What the Open dialog calls each of the command's reading flags. */
const FIELDS = new Map([
  ["--default-cost", "a default cost"],
  ["--undirected", "the “Two-way links” option"],
  ["--sheet", "the “Sheet” option"],
  ["--encoding", "the “Encoding” option"],
  ["--scale", "the “Scale of words” option"],
  ["--weights", "the “Weights” option"],
  ["--aggregate", "the “Combine ratings by” option"],
]);

/** The readers' messages advise in the command's terms. */
export function withoutFlags(message: string): string {
  return message.replace(/(?<=^|\s)--[a-z-]+/g, (flag) => FIELDS.get(flag) ?? flag);
}
