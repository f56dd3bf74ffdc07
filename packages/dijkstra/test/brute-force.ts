import { createNetwork, routeAlong } from "@ivpf/graph";
import { algebra, defaultScale, ivpfn, ONE, ZERO } from "@ivpf/numbers";
import { additive, builtInRankings, compare, defineRanking, hurwicz } from "@ivpf/ranking";
import fc from "fast-check";
import { anyCost, ordinaryCost, roundCost } from "../../../test/support/arbitraries.js";

export const cost = (muL, muU, nuL, nuU) => ivpfn([muL, muU], [nuL, nuU]);

/** A network from `[from, to, cost]` rows. */
export const networkOf = (...rows) => createNetwork(rows.map(([from, to, cost]) => ({ from, to, cost })));

export const wavy = defineRanking({
  name: "wavy",
  score: (c) => Math.sin(9 * c.mu[0]) + Math.cos(7 * c.nu[1]),
});

export const worstCase = defineRanking({
  name: "worst-case",
  score: (_, x) => x[1],
  tieBreak: (_, x) => x[0],
  monotone: true,
});

export const rankings = [...builtInRankings, hurwicz(0.3), additive([2, 0, 0, 1]), wavy, worstCase];

const few = fc.constantFrom(ZERO, cost(0.1, 0.2, 0.8, 0.9), cost(0.2, 0.2, 0.7, 0.9), cost(0, 0.3, 0.5, 0.9));
const edgy = fc.constantFrom(ZERO, ONE, cost(0.3, 1, 0, 0), cost(0.1, 0.2, 0, 0.9), cost(0.2, 0.3, 0.5, 0.6));
const small = ordinaryCost.map(({ mu, nu }) => {
  const top = Math.sqrt(1 - (mu[1] / 3) ** 2);
  return cost(mu[0] / 3, mu[1] / 3, top * nu[0] ** 0.1, top * nu[1] ** 0.1);
});

/** Networks on nodes "0" to "5" with cycles, self-loops and parallel arcs, in several families of cost. */
export function networksWith(...families) {
  const nodes = ["0", "1", "2", "3", "4", "5"];
  const node = fc.constantFrom(...nodes);
  const arcs = (cost) =>
    fc.array(fc.record({ from: node, to: node, cost }), { minLength: 8, maxLength: 24, size: "max" });
  return fc.oneof(...families.map(arcs)).map((list) => createNetwork(list, { nodes }));
}

export const anyNetwork = networksWith(anyCost, ordinaryCost, roundCost, small, few, edgy);
export const tyingNetwork = networksWith(
  roundCost,
  few,
  edgy,
  fc.constantFrom(...defaultScale.terms.map(({ value }) => value)),
);
export const ordinaryNetwork = networksWith(ordinaryCost, small);

/** Every loopless route, by trying them all. */
export function allRoutes(network, from, to, allowed = () => true) {
  const arcs = [...network.arcs()];
  const { add, toAdditive } = network.algebra ?? algebra();
  const grow = (route) => {
    if (route.path.at(-1) === to) return [route];
    return arcs.flatMap((arc, position) => {
      if (arc.from !== route.path.at(-1) || route.path.includes(arc.to) || !allowed(arc, position)) return [];
      return grow({
        path: [...route.path, arc.to],
        arcs: [...route.arcs, position],
        cost: add(route.cost, arc.cost),
        additive: toAdditive(arc.cost).map((x, i) => route.additive[i] + x),
      });
    });
  };
  return grow({ path: [from], arcs: [], cost: ZERO, additive: [0, 0, 0, 0] });
}

const noDearer = (p, q) => p.additive.every((x, i) => x <= q.additive[i] * (1 + 1e-12));
export const sameCost = (p, q) => noDearer(p, q) && noDearer(q, p);
export const beats = (p, q) => noDearer(p, q) && !noDearer(q, p);
export const undominated = (routes) => routes.filter((route) => !routes.some((other) => beats(other, route)));

export function byShape(p, q) {
  const fork = p.arcs.findIndex((arc, leg) => arc !== q.arcs[leg]);
  return p.arcs.length - q.arcs.length || (fork < 0 ? 0 : p.arcs[fork] - q.arcs[fork]);
}

/** The definition of the exact answer, taken literally. */
export function bestOf(routes, ranking) {
  return undominated(routes).sort((p, q) => compare(p, q, ranking) || byShape(p, q))[0];
}

/** The textbook formulas, sharing no code with the rankings. */
export const textbook = {
  "score-accuracy": ({ mu, nu }) => (mu[0] ** 2 + mu[1] ** 2 - nu[0] ** 2 - nu[1] ** 2) / 2,
  "garg-m": ({ mu, nu }) => {
    const f = (m, n) => (m - n) * (1 + Math.sqrt(Math.max(0, 1 - m - n)));
    return (f(mu[0] ** 2, nu[0] ** 2) + f(mu[1] ** 2, nu[1] ** 2)) / 2;
  },
};

/** A chain of diamonds with 2^links routes, none of which dominates another. */
export function hardChain(links) {
  return networkOf(
    ...Array.from({ length: links }, (_, link) => {
      const d = 0.05 * 0.55 ** link;
      const mu = (x) => Math.sqrt(1 - Math.exp(-x));
      return [
        [`${link}`, `${link + 1}`, cost(mu(0.1 + d), mu(0.3), 0.2, 0.3)],
        [`${link}`, `${link + 1}`, cost(mu(0.1), mu(0.3 + d), 0.2, 0.3)],
      ];
    }).flat(),
  );
}

/** Some coordinate differs by more than the order of adding explains, but not within its first 12 digits. */
const differByAHair = (p, q) =>
  p.additive.some((x, i) => {
    const share = Math.abs(x - q.additive[i]) / x;
    return share > 1e-14 && share < 1.01e-12;
  });

/**
 * The arcs that the search must take: those of the best route, with the two allowances that docs/choosing.md states.
 * A difference in the 13th digit may be seen or not, so long as the keys agree to 12. And of two routes that agree to
 * 12 digits in all, the search may keep the one that was plainly cheaper at a node that both pass.
 */
export function expectedArcs(network, routes, ranking, found) {
  const best = bestOf(routes, ranking);
  if (!best || !found) return best?.arcs;
  const [key, least] = [found, best].map(({ additive }) => ranking.order.key(additive));
  if (differByAHair(found, best) && (key === least || Math.abs(key - least) <= 1.01e-12 * Math.abs(least)))
    return found.arcs;
  if (!sameCost(found, best)) return best.arcs;
  const upTo = ({ path, arcs }, node) => routeAlong(network, path[0], arcs.slice(0, path.indexOf(node)));
  return found.path.some((node) => best.path.includes(node) && beats(upTo(found, node), upTo(best, node)))
    ? found.arcs
    : best.arcs;
}

export const codes = (route) => route.notes.map((note) => note.code);

export const chain = (length, cost) =>
  createNetwork(Array.from({ length }, (_, i) => ({ from: `${i}`, to: `${i + 1}`, cost })));
