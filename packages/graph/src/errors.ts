/** A network that cannot be built, or a question that it cannot answer. */
export class NetworkError extends Error {
  override readonly name: string = "NetworkError";
}

/** A name that picks out no single node. */
export class UnknownNodeError extends NetworkError {
  override readonly name: string = "UnknownNodeError";

  constructor(
    message: string,
    /** The name that was asked for. */
    readonly node: string,
    /** What may have been meant, likeliest first. */
    readonly suggestions: readonly string[],
  ) {
    super(message);
  }
}
