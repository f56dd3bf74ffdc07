// geojson-path-finder, with its defaults: it solves the easier problem of the shortest route by length.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const PathFinder = createRequire(import.meta.url)("geojson-path-finder").default;

export function preparePathFinder(file) {
  const finder = new PathFinder(JSON.parse(readFileSync(file, "utf8")));
  const point = (coordinates) => ({ type: "Feature", geometry: { type: "Point", coordinates } });
  return (from, to) => {
    const route = finder.findPath(point(from), point(to));
    if (!route) throw new Error(`geojson-path-finder has no route from ${from} to ${to}.`);
    return route;
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [file, ...places] = process.argv.slice(2);
  console.log(preparePathFinder(file)(...places.map((place) => place.split(",").map(Number))).weight);
}
