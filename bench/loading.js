import { gridNetwork } from "./ivpf.js";
import { inRepository, ivpf, printProcesses, saved, savedNetwork } from "./processes.js";

/** How much longer a route takes, from file to answer, than parsing the file alone. */
export function benchLoading({ seed }) {
  const grid = gridNetwork({ rows: 200, columns: 200, seed });
  const files = [
    ["CSV", "papaparse", savedNetwork("grid", grid, "csv")],
    ["JSON", "JSON.parse", savedNetwork("grid", grid, "json")],
    ["GraphML", "saxes", savedNetwork("grid", grid, "graphml")],
    ["node-link JSON", "JSON.parse", saved("node-link.json", JSON.stringify(nodeLink(grid)))],
  ];
  for (const [format, parser, file] of files) {
    const contenders = {
      [`${parser} alone`]: [inRepository("bench/parser-alone.js"), file],
      "ivpf route": ivpf("route", file, "--from", 1, "--to", grid.nodeCount),
    };
    printProcesses(`${grid.arcCount} arcs as ${format}`, contenders, { runs: 9 });
  }
}

/** In the form that graph libraries write, with numbers for ids and each bound an attribute. */
function nodeLink(network) {
  return {
    directed: true,
    nodes: network.nodes.map((id) => ({ ...network.node(id).position, id: Number(id) })),
    links: Array.from(network.arcs(), ({ from, to, cost: { mu, nu } }) => ({
      mu_lower: mu[0],
      mu_upper: mu[1],
      nu_lower: nu[0],
      nu_upper: nu[1],
      source: Number(from),
      target: Number(to),
    })),
  };
}
