import { quote } from "@ivpf/text";
import { type Ends, Fault } from "../../common/findings.js";
import { nameIn } from "../../common/guard.js";
import { narrow, openBrackets } from "./brackets.js";

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
const DATE = new RegExp(
  `^(\\d\\d?-${MONTH}|${MONTH}-\\d\\d?|\\d{4}-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?/\\d{2,4})$`,
  "i",
);

const ARROW = /(<-+>|↔|<-+|←|--?>|=>|[→⟶⇒])/;
const SPACED_DASH = /(\s(?:--?|[–—−]|to)\s)/;
const DASH_OR_COMMA = /(--?|[–—−‐‑,;])/;
const COMMA = /([,;])/;

/** Reads an arc written in one cell: `(1,2)`, `1-2` or `1→2`. A cell that can be cut in two ways is refused. */
export function parseArc(cell: string): Ends & { twoWay: boolean } {
  if (cell === "") throw new Fault("missing-node", "The arc is missing.");
  if (DATE.test(cell)) {
    const why = `${quote(cell)} is a date, which is what a spreadsheet makes of 1-2. Write the arc as (1,2).`;
    throw new Fault("bad-arc", why);
  }
  const parts = split(cell);
  if (!parts) {
    const why = `It is not clear which two nodes ${quote(cell)} joins. Write the arc as A → B, or use "from" and "to" columns.`;
    throw new Fault("bad-arc", why);
  }
  const [left, joint, right] = parts;
  const twoWay = /<.*>|↔/.test(joint);
  return !twoWay && /[<←]/.test(joint)
    ? { from: right, to: left, twoWay }
    : { from: left, to: right, twoWay };
}

/** Whether a cell reads as an arc, leaving aside a name with a comma such as "New York, NY". */
export function isArc(cell: string): boolean {
  return isSurelyArc(cell) || (!/[,;]/.test(cell) && split(cell) !== undefined);
}

/** Whether a cell can hardly be anything but an arc, which "Interval-valued" can. */
export function isSurelyArc(cell: string): boolean {
  return /^[([（]|[→↔>]|^\w?\d{0,9}\s?[-–,]\s?\w?\d{0,9}$/.test(cell) && split(cell) !== undefined;
}

function split(cell: string): [left: string, joint: string, right: string] | undefined {
  if (cell.length > 1000) return undefined;
  const whole = narrow(cell);
  // The brackets of "(a) → (b)" are not a pair.
  const inner = /^[([⟨<]((?:[^()]|\([^()]*\))*)[)\]⟩>]$/.exec(whole)?.[1];
  const text = inner ?? whole;
  const joints =
    inner === undefined ? [ARROW, SPACED_DASH, DASH_OR_COMMA] : [ARROW, COMMA, SPACED_DASH, DASH_OR_COMMA];
  const parts = text.split(joints.find((joint) => joint.test(text)) ?? ARROW);
  if (parts.length !== 3) return undefined;
  const [left, right] = [parts[0], parts[2]].map((name) =>
    nameIn(name.trim().replace(/^(['"])(.+)\1$/, "$2")),
  );
  const isName = (name: string): boolean => name !== "" && openBrackets(name) === 0;
  return isName(left) && isName(right) ? [left, parts[1], right] : undefined;
}
