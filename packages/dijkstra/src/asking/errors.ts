import { brand } from "@ivpf/brand";

/** An option that a search cannot use. */
export class SearchError extends Error {
  static {
    brand(this, "SearchError");
  }

  override readonly name = "SearchError";
}
