import { brand } from "@ivpf/brand";

/** Something to know about a survey. Codes are stable; the wording of messages is not. */
export interface SurveyNote {
  readonly code: string;
  readonly message: string;
}

/** Something that stops a survey from being rated. */
export interface SurveyProblem extends SurveyNote {
  /** The positions of the links that it is true of, if it is about links. The message does not name them. */
  readonly links?: readonly number[];
}

/** A survey that cannot be built or rated, or a place that cannot be joined to it. */
export class SurveyError extends Error {
  static {
    brand(this, "SurveyError");
  }

  override readonly name: string = "SurveyError";

  constructor(
    readonly problems: readonly SurveyProblem[],
    message: string = problems.map((problem) => problem.message).join("\n"),
  ) {
    super(message);
  }
}
