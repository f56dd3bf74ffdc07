/** An option that a search cannot use. */
export class SearchError extends Error {
  override readonly name = "SearchError";
}
