import { brand } from "@ivpf/brand";

/** The rule that was broken. Codes are stable; the wording of messages is not. */
export type IvpfnErrorCode =
  | "not-a-number"
  | "out-of-range"
  | "reversed-interval"
  | "squares-above-one"
  | "sum-above-one"
  | "bad-factor"
  | "bad-weights"
  | "bad-additive"
  | "bad-notation"
  | "ambiguous-notation"
  | "picture-fuzzy"
  | "unknown-term"
  | "bad-scale"
  | "bad-option";

/** What this package throws for bad input. The message states the rule; the caller knows the place. */
export class IvpfnError extends Error {
  static {
    brand(this, "IvpfnError");
  }

  declare readonly code: IvpfnErrorCode;

  constructor(code: IvpfnErrorCode, message: string) {
    super(message);
    this.name = "IvpfnError";
    this.code = code;
  }
}
