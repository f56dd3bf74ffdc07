import { readFileSync } from "node:fs";
import { joinPlace, readNetwork, readRules, shortestPath } from "./ivpf.js";
import { acrossStreets, madeUpStreets } from "./made-up-streets.js";
import { printRace, race, randomPairs } from "./measure.js";
import { preparePathFinder } from "./path-finder.js";
import { inRepository, ivpf, printProcesses } from "./processes.js";

const LINES = 100_000;
const PAIRS = 20;
const PEER = "geojson-path-finder";

export async function benchStreets({ seed }) {
  const streets = madeUpStreets(LINES, seed);
  const { file, junctions, bends } = streets;
  const fromFile = {
    [PEER]: [inRepository("bench/path-finder.js"), file, `${junctions[0]}`, `${junctions.at(-1)}`],
    "ivpf route": ivpf("route", ...acrossStreets(streets)),
  };
  printProcesses(`${LINES} made-up streets, from file to route`, fromFile, { runs: 3 });

  const rules = await readRules(readFileSync(streets.rules));
  const { network } = await readNetwork(readFileSync(file), {
    rules,
    per: { attribute: "length", unit: 1000 },
  });
  const peer = preparePathFinder(file);
  const further = (kind, places, route) => {
    const contenders = { [PEER]: (pair) => peer(...pair), ivpf: (pair) => route(...pair) };
    const times = race(contenders, randomPairs({ nodes: places }, PAIRS, seed));
    printRace(`Each further route between ${kind}, ${PAIRS} random pairs`, times, PEER);
  };
  further("junctions", junctions, (from, to) => shortestPath(network, `${from}`, `${to}`));
  further("places in the middle of lines", bends, (from, to) => {
    const start = joinPlace(network, from);
    const end = joinPlace(start.network, to);
    return shortestPath(end.network, start.node, end.node);
  });
}
