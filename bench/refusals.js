import { inRepository, ivpf, printProcesses, saved } from "./processes.js";

/** How soon an input that is just past a limit is refused. */
export function benchRefusals() {
  const paper = inRepository("examples/paper.csv");
  const rules = ["kind,cost", ...Array.from({ length: 5001 }, (_, at) => `${at},low`)].join("\n");
  const line = JSON.stringify(Array.from({ length: 100 }, (_, at) => [2, at % 2]));
  const lines = `{"type":"MultiLineString","coordinates":[${Array(100_001).fill(line).join()}]}`;
  const contenders = {
    "5,001 rules": ivpf("route", paper, "--rules", saved("too-many.csv", rules)),
    "10,000,100 vertices": ivpf("check", saved("too-long.geojson", lines)),
    "a formula of over 1,000 characters": ivpf("route", paper, "--ranking", `=${"muL+".repeat(250)}1`),
  };
  printProcesses("Refusals", contenders, { runs: 2, ratios: false, status: 2 });
}
