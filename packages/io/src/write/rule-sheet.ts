import { attributeValues, type Survey } from "@ivpf/survey";
import { count, quoteAll } from "@ivpf/text";
import { ReadError } from "../common/findings.js";
import { MOST_RULES } from "../common/limits.js";
import type { FileWriting, Note } from "../common/types.js";
import { csvCell } from "./csv.js";

/**
 * A sheet with a row for each value that links have for some attributes, with its count and total length.
 * Once its costs are filled in, it is a file of rules.
 */
export async function writeRuleSheet(
  survey: Survey,
  by: readonly string[],
  format: "csv" | "xlsx" = "csv",
): Promise<FileWriting> {
  const kinds = attributeValues(survey, by);
  if (kinds.length > MOST_RULES) {
    const message = `There are ${count(kinds.length, "value")} for ${quoteAll(by)}, and a file may have ${count(MOST_RULES, "rule")}. Choose another attribute, or write rules with ranges such as <=30.`;
    throw new ReadError([{ code: "too-large", message }]);
  }
  const measured = kinds.some(({ length }) => length !== undefined);
  const header = [...by, "count", ...(measured ? ["total_length"] : []), "cost"];
  const rows = kinds.map(({ values, count, length = 0 }) => [
    ...values.map((value) => value || null),
    count,
    ...(measured ? [Number(length.toFixed(length < 1000 ? 3 : 0))] : []),
    null,
  ]);

  const notes: Note[] = [];
  if (kinds.reduce((sum, kind) => sum + kind.count, 0) > survey.links.count) {
    notes.push({
      code: "merged-values",
      message:
        "Some links have several values, and count for each. The first row that fits rates them, so move up the rows that should win.",
    });
  }
  if (kinds.some(({ values }) => values.includes(""))) {
    notes.push({
      code: "blank-values",
      message: "Some links have no value. Their rows come last, since a blank fits anything.",
    });
  }
  if (format === "xlsx") {
    const { workbook } = await import("./xlsx.js");
    return {
      chunks: await workbook("Rules", { header, rows }, survey, ["closed"]),
      notes,
    };
  }
  const line = (cells: readonly (string | number | null)[]): string =>
    `${cells.map((cell) => (typeof cell === "string" ? csvCell(cell) : (cell ?? ""))).join(",")}\n`;
  return { chunks: [[header, ...rows].map(line).join("")], notes };
}
