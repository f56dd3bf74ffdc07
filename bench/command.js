import { inRepository, ivpf, printProcesses } from "./processes.js";

export function benchCommand() {
  const contenders = {
    "node -e 0": ["-e", "0"],
    "ivpf route examples/paper.csv": ivpf("route", inRepository("examples/paper.csv")),
  };
  printProcesses("Starting the command", contenders, { runs: 20 });
}
