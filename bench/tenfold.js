import { acrossStreets, madeUpStreets } from "./made-up-streets.js";
import { gridNetwork } from "./ivpf.js";
import { figure, printTable } from "./measure.js";
import { ivpf, raceProcesses, saved, savedNetwork } from "./processes.js";

/** A chain of links that all differ, and a rule for each ten of them. */
function manyRules(rules) {
  const links = Array.from({ length: 10 * rules }, (_, at) => `${at},${at + 1},${at}`);
  const rows = Array.from({ length: rules }, (_, at) => `<${10 * (at + 1)},${at % 2 ? "low" : "high"}`);
  const file = saved(`chain-${rules}.csv`, ["from,to,traffic", ...links].join("\n"));
  return ivpf("check", file, "--rules", saved(`rules-${rules}.csv`, ["traffic,cost", ...rows].join("\n")));
}

export function benchTenfold({ seed }) {
  const streets = [10_000, 100_000].map((lines) => acrossStreets(madeUpStreets(lines, seed)));
  const grids = [63, 200].map((side) => {
    const file = savedNetwork(`grid-${side}`, gridNetwork({ rows: side, columns: side, seed }), "csv");
    return [file, "--from", 1, "--to", side * side];
  });
  const jobs = {
    "check: 500 rules on 5,000 links": [500, 5000].map(manyRules),
    "route: 10,000 streets": streets.map((trip) => ivpf("route", ...trip)),
    "sensitivity: 10,000 streets": streets.map((trip) => ivpf("sensitivity", ...trip)),
    "sensitivity: a grid of 15,624 arcs": grids.map((trip) => ivpf("sensitivity", ...trip)),
  };
  const rows = Object.entries(jobs).map(([job, sizes]) => {
    const [small, large] = raceProcesses({ small: sizes[0], large: sizes[1] }, { runs: 2 });
    const growth = (measure) =>
      `${figure(large[measure])} (${(large[measure] / small[measure]).toFixed(1)}×)`;
    return [job, figure(small.seconds), growth("seconds"), small.megabytes, growth("megabytes")];
  });
  const header = ["", "s", "s, tenfold", "peak MB", "peak MB, tenfold"];
  printTable("Ten times the size: whole processes, best of 2", header, rows);
}
