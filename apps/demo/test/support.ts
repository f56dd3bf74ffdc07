import { paperNetwork } from "@ivpf/graph";
import { draftOfArcs } from "../src/work/judgements.js";
import { DEFAULT_SETTINGS, type Work } from "../src/work/work.js";

export function paperWork(changes: Partial<Work> = {}): Work {
  const settings = { ...DEFAULT_SETTINGS, from: "1", to: "6" };
  return {
    name: "Paper",
    example: "paper",
    edited: false,
    draft: draftOfArcs(paperNetwork()),
    settings,
    ...changes,
  };
}

export function arcNames({ draft }: Work): string[] {
  return draft.links.map(({ from, to, off }) => `${from}>${to}${off ? " off" : ""}`);
}

/** Web storage in memory. */
export class MemoryStorage {
  readonly items = new Map<string, string>();

  get length(): number {
    return this.items.size;
  }

  key = (index: number) => [...this.items.keys()][index] ?? null;
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => void this.items.delete(key);
  clear = () => this.items.clear();

  setItem(key: string, value: string): void {
    this.items.set(key, value);
  }
}
