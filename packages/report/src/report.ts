import type { Additive, Algebra, Ivpfn } from "@ivpf/numbers";

/** A result, ready for `render`. What it holds is not part of the public interface. */
export interface Report {
  /** The result for people to read. */
  readonly blocks: Iterable<Block>;
  /** The same result as one flat table, for CSV. */
  readonly sheet: Sheet;
}

export type Block =
  | { readonly heading: Line }
  | { readonly paragraph: Line }
  | { readonly facts: readonly (readonly [label: string, value: Line])[] }
  | Table;

export interface Table {
  readonly columns: readonly Column[];
  /** An array is measured whole. Anything else is taken to be long, and is streamed. */
  readonly rows: Iterable<readonly Line[]>;
}

export interface Column {
  readonly title: Line;
  readonly align?: "right";
  /** The least width in text, for a streamed table whose first rows are not its widest. */
  readonly width?: number;
  /** For the last column only: it may hold long text, and can run over several lines. */
  readonly wraps?: boolean;
  /** The column is left out where the table would not fit with it. */
  readonly optional?: boolean;
}

export interface Sheet {
  readonly header: readonly string[];
  readonly rows: Iterable<readonly Field[]>;
}

/** A `full` number is never rounded. */
export type Field = string | number | boolean | null | { readonly full: number };

export type Line = Span | readonly Span[];

/** No span holds markup: each format escapes every string, whoever wrote it. */
export type Span = string | Emphasis | Path | Cost | Score | Formula;

export interface Emphasis {
  readonly tone: "strong" | "good" | "warning" | "faint";
  readonly text: string;
}

export interface Path {
  readonly stops: readonly string[];
}

export interface Cost {
  readonly cost: Ivpfn;
  readonly additive?: Additive;
  readonly algebra?: Algebra;
}

export interface Score {
  readonly score: number;
  /** log₁₀ of the score's distance from 1, which outlasts the score itself on a long route. */
  readonly logGap: number;
  /** The precision to use when none is asked for. */
  readonly digits?: number;
}

/** A piece of the report's own notation. It must never hold a user's text. */
export interface Formula {
  readonly plain: string;
  readonly latex: string;
}

export type Precision = number | "full";

export function spansOf(line: Line): readonly Span[] {
  return Array.isArray(line) ? (line as readonly Span[]) : [line as Span];
}

/** An iterable that starts afresh each time, so that a lazy report can be rendered more than once. */
export function lazily<T>(generate: () => Iterator<T>): Iterable<T> {
  return { [Symbol.iterator]: generate };
}
