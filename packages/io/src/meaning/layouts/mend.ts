import { toNumber } from "../../common/to-number.js";
import { type Columns, meanings } from "../columns/columns.js";
import { isInterval } from "../columns/costs.js";
import { endOfGroup, rejoin } from "../../formats/text/brackets.js";

/** What a row of a list of arcs holds. */
export interface Shape {
  readonly columns: Columns;
  /** The number of columns that describe one arc. */
  readonly width: number;
  /** How many arcs stand side by side in a row, as papers print them to save space. */
  readonly blocks: number;
}

/** Makes a function that joins the pieces of an arc or a cost whose separators were left unquoted. */
export function mender(
  { columns, width, blocks }: Shape,
  separator: string | undefined,
): (pieces: readonly string[]) => readonly string[] {
  const bracketed = [...meanings(columns)]
    .filter(([, it]) => /^(arc|cost|reverse cost|rating|shape|μ|ν)$/.test(it))
    .map(([column]) => column);
  if (separator === undefined || bracketed.length === 0) return (pieces) => pieces;
  return (pieces) => {
    const cells: string[] = [];
    for (let start = 0; start < pieces.length;) {
      const column = cells.length % width;
      let end = bracketed.includes(column) ? endOfGroup(pieces, start) : start + 1;
      if (column === columns.cost && !columns.mu && end < pieces.length) {
        const spare = blocks === 1 ? pieces.length - end - (width - column - 1) : 0;
        end = endOfUnbracketedCost(pieces, start, end, spare, separator);
      }
      cells.push(end === start + 1 ? pieces[start] : rejoin(pieces.slice(start, end), separator));
      start = end;
    }
    return cells;
  };
}

/** A cost with no outer brackets goes on past its first group: two intervals, or four bare numbers. */
function endOfUnbracketedCost(
  pieces: readonly string[],
  start: number,
  end: number,
  spare: number,
  separator: string,
): number {
  const next = endOfGroup(pieces, end);
  const groups = [pieces.slice(start, end), pieces.slice(end, next)];
  if (groups.every((group) => isInterval(rejoin(group, separator)))) return next;
  const four = pieces.slice(start, start + 4);
  return spare >= 3 && four.every((piece) => toNumber(piece) >= 0) && four.some((piece) => /[.,]/.test(piece))
    ? start + 4
    : end;
}
