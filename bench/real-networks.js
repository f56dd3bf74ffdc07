import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readNetwork, shortestPath } from "./ivpf.js";
import { figure, percentile, printTable, randomPairs, time } from "./measure.js";
import { ivpf, printProcesses, saved } from "./processes.js";

const FILES = ["philadelphia.csv", "Philadelphia_net.tntp", "chicago-sketch.csv"];
const PAIRS = 30;
const SUMS = ["algebraic", "einstein", "hamacher:3", "frank:2", "dombi:2", "aczel-alsina:2"];
/** Made up. */
const RULES = "link_type,cost\n1|2,very low\n3,low\n4,medium\n6,high\n,very high";

/** Benchmarks on networks that may not be passed on, and so are not in the repository. */
export async function benchRealNetworks({ networks, seed }) {
  const files = FILES.map((name) => join(networks ?? "", name));
  if (networks === undefined || !files.every(existsSync)) {
    console.log(`\nReal networks: skipped. Name a folder that holds ${FILES.join(", ")} with --networks.`);
    return;
  }
  const [csv, tntp, chicago] = files;
  const trip = ["--from", 1, "--to", 12000];
  const rated = ["--rules", saved("link-types.csv", RULES), "--per", "length=1"];
  const contenders = {
    "route, CSV": ivpf("route", csv, ...trip),
    "route, TNTP with rules": ivpf("route", tntp, ...rated, ...trip),
    "sensitivity, CSV": ivpf("sensitivity", csv, ...trip),
    "alternatives --count 10, CSV": ivpf("alternatives", csv, ...trip, "--count", 10),
  };
  printProcesses("Philadelphia, from 1 to 12000", contenders, { runs: 9 });
  printProcesses(
    "Chicago Sketch",
    { matrix: ivpf("matrix", chicago, "--format", "csv") },
    { runs: 2, ratios: false },
  );
  await benchSums(csv, seed);
}

async function benchSums(file, seed) {
  const rows = [];
  for (const sum of SUMS) {
    const { network } = await readNetwork(readFileSync(file), { sum });
    shortestPath(network, "1", "12000"); // The first search builds the indices.
    let proven = 0;
    const times = randomPairs(network, PAIRS, seed).map((pair) =>
      time(() => (proven += +shortestPath(network, ...pair).optimal)),
    );
    rows.push([
      sum,
      `${proven} of ${PAIRS}`,
      ...[0.5, 0.95, 1].map((share) => figure(percentile(times, share))),
    ]);
  }
  const header = ["sum", "proven", "median ms", "95th percentile ms", "slowest ms"];
  printTable(`Philadelphia under each sum, ${PAIRS} random pairs`, header, rows);
}
