import { brand } from "@ivpf/brand";

/** A network that cannot be built, or a question that it cannot answer. */
export class NetworkError extends Error {
  static {
    brand(this, "NetworkError");
  }

  override readonly name: string = "NetworkError";
}

/** A name that picks out no single node. */
export class UnknownNodeError extends NetworkError {
  static {
    brand(this, "UnknownNodeError");
  }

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
