import { saved } from "./processes.js";

const RULES = {
  cycleway: "very low",
  residential: "low",
  tertiary: "medium",
  secondary: "high",
  primary: "very high",
};
const KINDS = Object.keys(RULES);
/** Degrees from one junction to the next: about 100 m. */
const BLOCK = 0.001;

/**
 * Two-way streets as GeoJSON: a crooked grid with a line for each side of a block, and two bends in each line.
 * Gives the file, the flags that rate it, and the places of its junctions and bends.
 */
export function madeUpStreets(lines, seed) {
  let state = seed;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const near = (x, y) =>
    [2 + BLOCK * (x + random() / 5), 48 + BLOCK * (y + random() / 5)].map((it) => +it.toFixed(6));
  const side = Math.ceil(Math.sqrt(lines / 2)) + 1;
  const [junctions, bends, features] = [[], [], []];
  const addLine = (coordinates) => {
    const properties = {
      highway: KINDS[Math.floor(random() * KINDS.length)],
      name: `Street ${features.length}`,
    };
    features.push({ type: "Feature", properties, geometry: { type: "LineString", coordinates } });
    bends.push(coordinates[1]);
  };
  for (let at = 0; features.length < lines; at++) {
    const [x, y] = [at % side, Math.floor(at / side)];
    const here = near(x, y);
    junctions.push(here);
    if (x > 0) addLine([junctions[at - 1], near(x - 2 / 3, y), near(x - 1 / 3, y), here]);
    if (y > 0 && features.length < lines)
      addLine([junctions[at - side], near(x, y - 2 / 3), near(x, y - 1 / 3), here]);
  }
  const file = saved(`streets-${lines}.geojson`, JSON.stringify({ type: "FeatureCollection", features }));
  const rules = saved("rules.csv", ["highway,cost", ...Object.entries(RULES)].join("\n"));
  return { file, rules, junctions, bends };
}

/** The command's arguments for a trip from the first junction to the last. */
export function acrossStreets({ file, rules, junctions }) {
  return [file, "--rules", rules, "--per", "length=1000", "--from", junctions[0], "--to", junctions.at(-1)];
}
