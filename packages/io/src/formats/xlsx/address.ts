import { columnLetters } from "../table.js";
import { damaged } from "./unpack.js";

/** Counted from 0. */
export interface Address {
  readonly row: number;
  readonly column: number;
}

export function addressOf(reference: string): Address {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

/** Follows the rows and cells of a sheet. One that gives no address comes straight after the last. */
export class Cursor {
  #at: Address = { row: -1, column: -1 };

  toRow(number: string | undefined): number {
    this.#at = { row: number ? addressOf(`A${number}`).row : this.#at.row + 1, column: -1 };
    return this.#at.row;
  }

  toCell(reference: string | undefined): Address {
    return (this.#at =
      reference === undefined ? { ...this.#at, column: this.#at.column + 1 } : addressOf(reference));
  }
}

/** A sheet's XML with every address written out. */
export function withAddresses(xml: string): string {
  const cursor = new Cursor();
  return xml.replace(
    /<(?:\w+:)?(row|c)(?=[\s/>])(?=([^>]*))/g,
    (opening, name: string, attributes: string) => {
      const given = /\sr\s*=\s*["'](\w+)/.exec(attributes)?.[1];
      const { row, column } =
        name === "row" ? { row: cursor.toRow(given), column: -1 } : cursor.toCell(given);
      return given ? opening : `${opening} r="${column < 0 ? "" : columnLetters(column)}${row + 1}"`;
    },
  );
}
