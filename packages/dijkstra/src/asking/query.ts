import type { Network } from "@ivpf/graph";
import type { Scope } from "../kernel/adjacency.js";
import { Budget } from "../kernel/budget.js";
import { BUDGET_EXHAUSTED, CANCELLED, type Note } from "../answers/notes.js";
import { checkCount, nodeIndex, type ExactOptions } from "./options.js";
import { scopeOf } from "./scope.js";

/** A question about two nodes, checked and in the kernel's terms. */
export interface Query {
  readonly scope: Scope;
  readonly source: number;
  readonly target: number;
  readonly budget: Budget;
}

export function queryOf(network: Network, from: string, to: string, options: ExactOptions): Query {
  const source = nodeIndex(network, from);
  return {
    source,
    target: nodeIndex(network, to),
    scope: scopeOf(network, options.avoid, source),
    budget: budgetOf(network, options),
  };
}

/** The default grows with the network, so that a few passes over every arc always fit. */
export function budgetOf(network: Network, { budget, signal }: ExactOptions): Budget {
  return new Budget(checkCount("budget", budget ?? 3_000_000 + 4 * network.arcCount, 0), signal);
}

/** Why an answer is not proven. */
export function stopNote({ stop }: Budget): Note {
  return stop === "cancelled" ? CANCELLED : BUDGET_EXHAUSTED;
}
