import { brand } from "@ivpf/brand";

/** A report or figure that cannot be made as asked. */
export class ReportError extends Error {
  static {
    brand(this, "ReportError");
  }

  override readonly name = "ReportError";
}
