import { gridNetwork, randomNetwork } from "./ivpf.js";
import { ivpf, printProcesses, savedNetwork } from "./processes.js";

export function benchLargeJobs({ seed }) {
  const scattered = randomNetwork({ nodes: 250_000, arcs: 1_000_000, seed });
  const town = gridNetwork({ rows: 31, columns: 31, seed, costs: "terms" });
  const route = (format) =>
    ivpf("route", savedNetwork("scattered", scattered, format), "--from", 1, "--to", scattered.nodeCount);
  const contenders = {
    "route: a million arcs between random nodes, as CSV": route("csv"),
    "route: the same as JSON": route("json"),
    "route: the same as GraphML": route("graphml"),
    "matrix: 922,560 pairs of a 31×31 grid": ivpf(
      "matrix",
      savedNetwork("town", town, "csv"),
      "--format",
      "csv",
    ),
  };
  printProcesses("Large jobs", contenders, { runs: 3, ratios: false });
}
