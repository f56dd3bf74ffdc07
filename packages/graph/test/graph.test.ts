import {
  arcsBetween,
  createNetwork,
  findNode,
  gridNetwork,
  NetworkBuilder,
  NetworkError,
  paperNetwork,
  randomNetwork,
  routeAlong,
  routeCost,
  sinks,
  sources,
} from "@ivpf/graph";
import { isNonNegative, ivpfn, ZERO } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";

const cost = ivpfn([0.4, 0.5], [0.3, 0.4]);
const arcs = (...pairs) => pairs.map(([from, to]) => ({ from, to, cost }));

describe("createNetwork", () => {
  it("gives back its arcs as they came, parallel arcs and self-loops too", () => {
    const given = arcs(["__proto__", "0"], ["__proto__", "0"], ["0", "0"], ["0", "constructor"]);
    const network = createNetwork(given);
    expect([...network.arcs()]).toEqual(given);
    expect(network.nodes).toEqual(["__proto__", "0", "constructor"]);
    expect(network.indexOf("toString")).toBe(-1);
  });

  it("keeps labels, positions and nodes without arcs", () => {
    const lyon = { id: "a", label: "Lyon", position: { x: 1, y: 2 } };
    const network = createNetwork(arcs(["a", "b"]), { nodes: ["alone", lyon] });
    expect(network.nodes.map((id) => network.node(id))).toEqual([{ id: "alone" }, lyon, { id: "b" }]);
  });

  it("reads a number as the node with that name", () => {
    expect(createNetwork(arcs([0, "1"], ["0", 1])).nodes).toEqual(["0", "1"]);
  });

  it("tells apart names that spell the same number", () => {
    const names = ["7", "007", "7.0", " 7", "7\n", "+7", "7e0", "0x7"];
    const network = createNetwork(arcs(...[...names, ...names, ...names].map((name) => ["7", name])));
    expect(network.nodes).toEqual(names);
    expect([...network.arcs()].slice(16).map(({ to }) => to)).toEqual(names);
  });

  it("names the arc whose cost or end is wrong", () => {
    const bad = { from: "b", to: "c", cost: { mu: [0.7, 0.8], nu: [0.6, 0.7] } };
    expect(() => createNetwork([...arcs(["a", "b"]), bad])).toThrow(/^Arc 1 \(b → c\): 0\.8² \+ 0\.7²/);
    expect(() => createNetwork([{ from: "a", to: "b", cost: 3 }])).toThrow(/^Arc 0 \(a → b\) needs a cost/);
    expect(() => createNetwork([{ source: "a", to: "b", cost }])).toThrow(/"from" of arc 0/);
  });

  it("is not changed by what its builder does later", () => {
    const builder = new NetworkBuilder();
    builder.addArc("a", "b", cost);
    const network = builder.build();
    builder.addArc("b", "c", cost);
    expect([network.arcCount, network.indexOf("c"), builder.build().arcCount]).toEqual([1, -1, 2]);
    expect(() => network.arc(1)).toThrow(NetworkError);
  });

  it("keeps its labels when its builder is given others", () => {
    const builder = new NetworkBuilder();
    builder.addNode({ id: "a", label: "Lyon" });
    const network = builder.build();
    builder.addNode({ id: "a", label: "Turin" });
    expect([network, builder.build()].map((it) => it.node("a").label)).toEqual(["Lyon", "Turin"]);
  });
});

describe("findNode", () => {
  const nodes = [
    { id: "1", label: "Lyon" },
    { id: "2", label: "1" },
    { id: "3", label: "None" },
    { id: "4", label: "None" },
  ];
  const network = createNetwork([], { nodes });

  it("takes an id before a label", () => {
    expect(["1", "Lyon"].map((name) => findNode(network, name))).toEqual(["1", "1"]);
  });

  it("lists the nodes that share a label", () => {
    expect(() => findNode(network, "None")).toThrow('Name one by its id: "3", "4".');
  });

  it("suggests near names", () => {
    expect(() => findNode(network, "lyon")).toThrow('Did you mean "Lyon"?');
  });
});

describe("topology", () => {
  it("finds sources and sinks, leaving self-loops out of account", () => {
    const network = createNetwork(
      arcs(["a", "a"], ["a", "b"], ["b", "c"], ["b", "d"], ["e", "e"], ["b", "c"]),
    );
    expect([sources(network), sinks(network), arcsBetween(network, "b", "c")]).toEqual([
      ["a"],
      ["c", "d"],
      [2, 5],
    ]);
  });
});

describe("routeCost", () => {
  it("gives the corrected cost of the paper's route", () => {
    const { arcs, cost } = routeCost(paperNetwork(), ["1", "2", "5", "6"]);
    expect(arcs).toEqual([0, 4, 8]);
    expect([...cost.mu, ...cost.nu]).toEqual(
      [0.714692, 0.823833, 0.006, 0.024].map((x) => expect.closeTo(x, 6)),
    );
  });

  it("is zero for one node", () => {
    expect(routeCost(paperNetwork(), ["3"]).cost).toEqual(ZERO);
  });

  it("refuses a sequence that is no route", () => {
    expect(() => routeCost(paperNetwork(), ["1", "2", "1"])).toThrow('no arc leads from "2" to "1"');
    expect(() => routeCost(paperNetwork(), ["1", "2"], { arcs: [1] })).toThrow("arc 1 does not lead");
    expect(() => routeAlong(paperNetwork(), "1", [0, 8])).toThrow('arc 8 leaves "5", not "2"');
  });

  it("does not guess between parallel arcs", () => {
    const network = createNetwork(arcs(["a", "b"], ["a", "b"]));
    expect(() => routeCost(network, ["a", "b"])).toThrow("Arcs 0, 1 all lead");
    expect(routeCost(network, ["a", "b"], { arcs: [1] }).arcs).toEqual([1]);
  });
});

describe("the generators", () => {
  it("repeat themselves for a seed, and only for that seed", () => {
    const make = (seed) => [...randomNetwork({ nodes: 10, arcs: 30, seed }).arcs()];
    expect(make(5)).toEqual(make(5));
    expect(make(5)).not.toEqual(make(6));
  });

  it("join each pair of neighbours in a grid both ways, at non-negative costs", () => {
    const grid = gridNetwork({ rows: 3, columns: 4 });
    expect([grid.nodeCount, grid.arcCount]).toEqual([12, 2 * (3 * 3 + 2 * 4)]);
    for (const { from, to, cost } of grid.arcs()) {
      const [p, q] = [from, to].map((id) => grid.node(id).position);
      expect([Math.hypot(p.x - q.x, p.y - q.y), isNonNegative(cost)]).toEqual([1, true]);
    }
  });

  it.each([
    { rows: 0, columns: 2 },
    { rows: 2, columns: 2, costs: "toString" },
  ])("refuse %j", (options) => {
    expect(() => gridNetwork(options)).toThrow(NetworkError);
  });
});
