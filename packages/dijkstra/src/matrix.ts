import type { Network } from "@ivpf/graph";
import { scoreAccuracy } from "@ivpf/ranking";
import { exactRoute } from "./answers.js";
import { autoChoice, takesMToOne, type Choice } from "./auto.js";
import { dijkstra } from "./dijkstra.js";
import { searchToAll } from "./one-to-all.js";
import { methodOf, nodeIndex, rankingOf, type SearchOptions } from "./options.js";
import { budgetOf } from "./query.js";
import type { Route } from "./route.js";
import { scopeOf } from "./scope.js";

export interface MatrixOptions extends SearchOptions {
  /** The sources; every node by default. */
  readonly from?: string | readonly string[];
}

export interface MatrixRow {
  readonly from: string;
  readonly to: string;
  readonly route: Route | null;
}

/**
 * The best route from each source to every other node, worked out one source at a time as the rows are
 * read. The budget applies to each source. Once the signal is aborted, no more rows come.
 */
export function matrix(network: Network, options: MatrixOptions = {}): Iterable<MatrixRow> {
  const method = methodOf(options);
  const asked = rankingOf(options);
  const sources = [options.from ?? network.nodes].flat().map((name) => nodeIndex(network, name));
  // A bad option is refused now, and not at the first row.
  scopeOf(network, options.avoid);
  budgetOf(network, options);
  let choice: Choice | undefined = asked === "auto" ? undefined : { ranking: asked, notes: [] };

  const routesFrom = (source: number): ((target: number) => Route | null) => {
    if (method === "dijkstra") {
      const tree = dijkstra(network, network.nodes[source], { ranking: asked, avoid: options.avoid });
      return (target) => tree.routeTo(network.nodes[target]);
    }
    const chosen = (choice ??= autoChoice(anyTakesMToOne(network, sources, options)));
    const bestTo = searchToAll(scopeOf(network, options.avoid, source), source, chosen.ranking, () =>
      budgetOf(network, options),
    );
    return (target) => {
      const best = bestTo(target);
      return best && exactRoute(network, source, chosen, best);
    };
  };

  return {
    *[Symbol.iterator]() {
      for (const source of sources) {
        const routeTo = routesFrom(source);
        for (let target = 0; target < network.nodeCount; target++) {
          if (options.signal?.aborted) return;
          if (target !== source)
            yield { from: network.nodes[source], to: network.nodes[target], route: routeTo(target) };
        }
      }
    },
  };
}

/** One table has one ranking, so `auto` leaves M if it would for any pair. */
function anyTakesMToOne(network: Network, sources: readonly number[], options: SearchOptions): boolean {
  for (const source of sources) {
    const bestTo = searchToAll(scopeOf(network, options.avoid, source), source, scoreAccuracy, () =>
      budgetOf(network, options),
    );
    for (let target = 0; target < network.nodeCount; target++) {
      if (options.signal?.aborted) return false;
      const best = bestTo(target);
      if (best && takesMToOne(best.label)) return true;
    }
  }
  return false;
}
