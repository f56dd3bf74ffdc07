import { printable as spelledOut } from "@ivpf/text";

/** The text with its control characters spelled out, as `\n` or `\u001b`, so that none of them acts. */
export function printable(text: string): string {
  return spelledOut(text);
}
