import { readFileSync } from "node:fs";
import type { Network } from "@ivpf/graph";
import { expect } from "vitest";
import { checkNetwork, type Input, readNetwork, type ReadOptions } from "../src/index.js";

/** An arc as from, to, μL, μU, νL, νU. */
export type Flat = readonly [string, string, number, number, number, number];

/** The network of the paper's worked example. */
export const PAPER: readonly Flat[] = [
  ["1", "2", 0.4, 0.5, 0.3, 0.4],
  ["1", "3", 0.6, 0.7, 0.2, 0.3],
  ["2", "3", 0.3, 0.6, 0.3, 0.4],
  ["2", "4", 0.7, 0.8, 0.1, 0.2],
  ["2", "5", 0.6, 0.7, 0.2, 0.3],
  ["3", "4", 0.4, 0.6, 0.2, 0.4],
  ["3", "5", 0.7, 0.8, 0.3, 0.5],
  ["4", "6", 0.4, 0.7, 0.1, 0.2],
  ["5", "6", 0.3, 0.4, 0.1, 0.2],
];

export const HEADINGS = ["from", "to", "mu_lower", "mu_upper", "nu_lower", "nu_upper"];
export const HEADER = HEADINGS.join(",");

export const LOW = [0.25, 0.4, 0.7, 0.8] as const;
export const MEDIUM = [0.45, 0.6, 0.45, 0.6] as const;
export const HIGH = [0.7, 0.8, 0.25, 0.4] as const;
export const VERY_HIGH = [0.85, 0.95, 0.1, 0.2] as const;

/** The paper's network as text: a header, if there is one, and a line an arc. */
export function paper(header: string | null = HEADER, line = (arc: Flat): string => arc.join(",")): string {
  return `${[...(header === null ? [] : [header]), ...PAPER.map(line)].join("\n")}\n`;
}

export function notation([, , a, b, c, d]: Flat): string {
  return `⟨[${a},${b}],[${c},${d}]⟩`;
}

export function flatten(network: Network): Flat[] {
  return Array.from(network.arcs(), ({ from, to, cost }) => [from, to, ...cost.mu, ...cost.nu]);
}

export async function arcsIn(input: Input, options?: ReadOptions): Promise<Flat[]> {
  return flatten((await readNetwork(input, options)).network);
}

export async function noteCodes(input: Input, options?: ReadOptions): Promise<string[]> {
  return (await readNetwork(input, options)).notes.map(({ code }) => code);
}

/** Expects an input to be refused, with a first problem of this code whose message holds or matches `words`. */
export async function expectRefusal(
  input: Input,
  code: string,
  words: string | RegExp,
  options?: ReadOptions,
): Promise<void> {
  const { network, problems } = await checkNetwork(input, options);
  expect(network && flatten(network)).toBeNull();
  expect(problems[0].message).toMatch(words);
  expect(problems[0].code).toBe(code);
}

/** The options that the first problem of an input names as a help. */
export async function remediesFor(input: Input, options?: ReadOptions): Promise<string[] | undefined> {
  return (await checkNetwork(input, options)).problems[0].remedies?.map(({ option }) => option);
}

export async function expectNote(
  input: Input,
  code: string,
  words: string,
  options?: ReadOptions,
): Promise<void> {
  const { notes } = await readNetwork(input, options);
  expect(notes).toContainEqual(expect.objectContaining({ code, message: expect.stringContaining(words) }));
}

export function fixture(name: string): Uint8Array {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url));
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The encodings in which Windows and Unix tools save text. */
export const ENCODINGS: readonly (readonly [string, (text: string) => Uint8Array])[] = [
  ["UTF-8", utf8],
  ["UTF-8 with a byte-order mark", (text) => utf8(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 without a byte-order mark", (text) => Buffer.from(text, "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
];
