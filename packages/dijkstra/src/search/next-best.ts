import type { Ranking } from "@ivpf/ranking";
import type { Query } from "../asking/query.js";
import { Branch } from "../kernel/branch.js";
import { choose } from "../kernel/choose.js";
import { compareShape, origin, type Label } from "../kernel/label.js";
import { Outlook } from "../kernel/outlook.js";
import { Queue } from "../kernel/queue.js";
import { hasNoRoute, quickRoutes } from "./best-route.js";

export interface Listing {
  readonly labels: readonly Label[];
  readonly firstIsProven: boolean;
  readonly complete: boolean;
}

/** The best loopless routes in order, up to `count` of them. */
export function nextBest(query: Query, ranking: Ranking, count: number): Listing {
  const { scope, source, target, budget } = query;
  const { order } = ranking;
  const outlook = new Outlook(order).aim(scope, source, target).widen();
  if (hasNoRoute(query, outlook)) return { labels: [], firstIsProven: false, complete: true };

  const branches: Branch[] = [];
  const open = new Queue(); // of indices into `branches`
  const fruitful = new Set<Branch>();
  const enqueue = (index: number): void => {
    const branch = branches[index];
    if (branch.arrivals.length > 0) fruitful.add(branch);
    if (branch.open) open.push(branch.search.nextPriority, index);
  };
  const add = (branch: Branch): void => enqueue(branches.push(branch) - 1);
  const arrivals = (): Label[] => [...fruitful].flatMap((branch) => branch.arrivals);
  const split = new Set<Branch>();
  add(new Branch({ scope, target, order, outlook, budget }, origin(source)));

  /** Works on the most promising branch until none can hold a rival of the best arrival. */
  const proveNext = (): Label | "none" | "stopped" => {
    let best = choose(arrivals(), ranking, budget);
    let key = best ? order.key(best.additive) : Infinity;
    while (open.size > 0) {
      const index = open.pop();
      const branch = branches[index];
      if (split.has(branch)) continue;
      if (branch.search.rulesOutRivalsOf(key)) {
        enqueue(index);
        break;
      }
      if (!budget.allowsMore()) return "stopped";
      const arrived = branch.step();
      enqueue(index);
      if (!arrived) continue;
      best = choose(arrivals(), ranking, budget);
      key = best ? order.key(best.additive) : Infinity;
    }
    return best ?? "none";
  };

  const labels: Label[] = [];
  while (labels.length < count) {
    const next = proveNext();
    if (next === "none") break;
    if (next === "stopped") {
      const found = [...arrivals(), ...quickRoutes(query, ranking, outlook)];
      return {
        labels: filledUp(labels, found, ranking, count),
        firstIsProven: labels.length > 0,
        complete: false,
      };
    }
    labels.push(next);
    const owner = [...fruitful].find((branch) => branch.arrivals.includes(next)) as Branch;
    fruitful.delete(owner);
    split.add(owner);
    if (labels.length < count) owner.without(next).forEach(add);
  }
  return { labels, firstIsProven: true, complete: true };
}

/** The most unproven routes to add; ordering them is not paid for by the budget. */
const MOST_UNPROVEN = 100;

/** The proven routes, followed by the best of the others that were found. */
function filledUp(
  proven: readonly Label[],
  found: readonly Label[],
  ranking: Ranking,
  count: number,
): Label[] {
  const labels = [...proven];
  let rest = found.filter((label) => proven.every((taken) => compareShape(taken, label) !== 0));
  while (rest.length > 0 && labels.length < Math.min(count, proven.length + MOST_UNPROVEN)) {
    const next = choose(rest, ranking) as Label;
    labels.push(next);
    rest = rest.filter((label) => compareShape(next, label) !== 0);
  }
  return labels;
}
