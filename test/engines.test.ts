import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { admits } from "../scripts/lib/admits.js";
import { libraries, root } from "./support/workspace.js";

// The CommonJS builds need `require` to load ES modules, which came in 22.12 and was carried back to 20.19.
const WITH = ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "24.1.0"];
const WITHOUT = ["18.20.8", "20.18.3", "21.7.3", "22.0.0", "22.11.0"];

it.each([".", "apps/cli", ...libraries.map((name) => `packages/${name}`)])(
  "%s admits just the versions of Node that can require an ES module",
  (folder) => {
    const { engines } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    expect([...WITH, ...WITHOUT].filter((version) => admits(engines.node, version))).toEqual(WITH);
  },
);
