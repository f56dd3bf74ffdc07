import { gridNetwork } from "./ivpf.js";
import { inRepository, ivpf, printProcesses, savedNetwork } from "./processes.js";

const PARSERS = { csv: "papaparse", json: "JSON.parse", graphml: "saxes" };

/** How much longer a route takes, from file to answer, than parsing the file alone. */
export function benchLoading({ seed }) {
  const grid = gridNetwork({ rows: 200, columns: 200, seed });
  for (const [format, parser] of Object.entries(PARSERS)) {
    const file = savedNetwork("grid", grid, format);
    const contenders = {
      [`${parser} alone`]: [inRepository("bench/parser-alone.js"), file],
      "ivpf route": ivpf("route", file, "--from", 1, "--to", grid.nodeCount),
    };
    printProcesses(`${grid.arcCount} arcs as ${format}`, contenders, { runs: 9 });
  }
}
