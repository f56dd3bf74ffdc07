import { algebra, type Algebra, type AlgebraOptions, IvpfnError } from "@ivpf/numbers";
import { Refusal } from "./findings.js";

/** The algebra that options ask for. What they leave out is as a file has saved it. */
export function algebraFor({ rung, sum }: AlgebraOptions, saved: AlgebraOptions = {}): Algebra {
  try {
    return algebra({ rung: rung ?? saved.rung, sum: sum ?? saved.sum });
  } catch (error) {
    throw error instanceof IvpfnError ? new Refusal(error.code, error.message) : error;
  }
}
