// The least that a program can do with a file: parse it, and keep nothing.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// Importing a CommonJS package takes longer than requiring it, which would flatter the ratios.
const require = createRequire(import.meta.url);

const PARSERS = {
  csv: (text) => require("papaparse").parse(text),
  json: (text) => JSON.parse(text),
  graphml: (text) => new (require("saxes").SaxesParser)().write(text).close(),
};

const [file] = process.argv.slice(2);
PARSERS[file.split(".").at(-1)](readFileSync(file, "utf8"));
