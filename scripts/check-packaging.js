// Packs the tarballs and uses them as a stranger would: with plain npm, in empty folders outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root, tool } from "./lib/processes.js";

const CORE = ["numbers", "ranking", "graph", "dijkstra"];
const LIBRARIES = readdirSync(join(root, "packages"));

const scratch = mkdtempSync(join(tmpdir(), "ivpf-packaging-"));
const tarballs = join(scratch, "tarballs");

// Nothing of the workspace may reach the stranger: not npm's settings for this script, nor the tools on its PATH.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)_|INIT_CWD)/.test(name),
  ),
);
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.startsWith(root))
  .join(":");

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

function tarball(name) {
  const file = readdirSync(tarballs).find((file) => file.startsWith(`ivpf-${name}-`));
  assert.ok(file, `@ivpf/${name} was not packed.`);
  return join(tarballs, file);
}

/** A new project with `specs` installed and the programs of scripts/consumers beside them. */
function projectWith(...specs) {
  const project = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
  cpSync(join(root, "scripts/consumers"), project, { recursive: true });
  return project;
}

/** Runs a program as an ES module, as CommonJS and bundled for browsers. Returns what it printed each time. */
async function runEveryWay(project, program) {
  const common = { absWorkingDir: project, entryPoints: [program], bundle: true };
  await build({ ...common, outfile: "required.cjs", format: "cjs", packages: "external" });
  await build({ ...common, outfile: "bundled.mjs", format: "esm", platform: "browser", minify: true });
  return [program, "required.cjs", "bundled.mjs"].map((file) => run(project, process.execPath, file).trim());
}

function assertSolvesThePaper(ivpf) {
  const route = JSON.parse(run(scratch, ivpf, "route", "paper.csv", "--json"));
  assert.deepEqual(route.path, ["1", "2", "5", "6"]);
  // Reports and readers are loaded on demand, so these fail if a chunk was left out of the package.
  run(scratch, ivpf, "route", "paper.csv", "--svg", join(mkdtempSync(join(scratch, "figure-")), "route.svg"));
  for (const name of ["paper.graphml", "paper.xlsx"]) {
    const converted = join(mkdtempSync(join(scratch, "converted-")), name);
    run(scratch, ivpf, "convert", "paper.csv", converted);
    assert.deepEqual(JSON.parse(run(scratch, ivpf, "route", converted, "--json")).path, route.path);
  }
  const town = [join(root, "examples/town.geojson"), "--rules", join(root, "examples/town-rules.csv")];
  const trip = ["--from", "Station", "--to", "School", "--json"];
  assert.equal(JSON.parse(run(scratch, ivpf, "sensitivity", ...town, ...trip)).complete, true);
}

/** A repository of the checkout as it stands, uncommitted work included. */
function repositoryOfTheCheckout() {
  const repository = join(scratch, "repository");
  mkdirSync(repository);
  const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file));
  }
  const author = ["-c", "user.name=Packaging check", "-c", "user.email=check@example.invalid"];
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", ...author, "commit", "--no-gpg-sign", "--message=Snapshot");
  return repository;
}

describe("packaging", () => {
  before(() => {
    run(root, process.execPath, "scripts/task.js", "pack", tarballs);
    cpSync(join(root, "examples/paper.csv"), join(scratch, "paper.csv"));
  });

  after(() => rmSync(scratch, { recursive: true }));

  for (const name of [...LIBRARIES, "cli"]) {
    it(`@ivpf/${name} passes publint and attw, and carries its README and licence`, () => {
      run(scratch, ...tool("publint"), "run", tarball(name), "--strict");
      run(scratch, ...tool("@arethetypeswrong/cli", root, "attw"), tarball(name), "--no-definitely-typed");
      const files = run(scratch, "tar", "-tf", tarball(name)).split("\n");
      for (const file of ["README.md", "LICENSE"])
        assert.ok(files.includes(`package/${file}`), `No ${file}.`);
    });

    it(`@ivpf/${name} depends on no private package, and names none in its code or types`, () => {
      const manifest = JSON.parse(run(scratch, "tar", "-xOf", tarball(name), "package/package.json"));
      const needed = JSON.stringify([manifest.dependencies, manifest.peerDependencies]);
      const built = run(scratch, "tar", "-xOf", tarball(name), "package/dist");
      for (const internal of readdirSync(join(root, "internal"))) {
        assert.ok(
          !new RegExp(`["']@ivpf/${internal}["']`).test(needed + built),
          `It names @ivpf/${internal}.`,
        );
      }
    });
  }

  it("@ivpf/numbers works alone, and brings nothing with it", async () => {
    const project = projectWith(tarball("numbers"));
    const installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
    assert.deepEqual(installed, ["@ivpf"]);
    assert.deepEqual(
      await runEveryWay(project, "arithmetic.mjs"),
      Array(3).fill("<[0.4854, 0.7211], [0.09, 0.16]>"),
    );
  });

  it("the four core packages solve a route under a ranking of the user's own", async () => {
    const project = projectWith(...CORE.map(tarball));
    assert.deepEqual(await runEveryWay(project, "own-ranking.mjs"), Array(3).fill("worst-case: a b c"));
  });

  it("@ivpf/survey and @ivpf/sensitivity need only the core", async () => {
    const project = projectWith(...[...CORE, "survey", "sensitivity"].map(tarball));
    assert.deepEqual(await runEveryWay(project, "panel.mjs"), Array(3).fill("P: a b c, Q: a c"));
  });

  it("@ivpf/io and @ivpf/report work, with the parts that they load on demand", async () => {
    const project = projectWith(...LIBRARIES.map(tarball));
    assert.deepEqual(await runEveryWay(project, "files-and-figures.mjs"), Array(3).fill("a b true"));
    assert.deepEqual(await runEveryWay(project, "streets.mjs"), Array(3).fill("3 3 a b"));
  });

  it("the command's tarball gives a working ivpf", () => {
    assertSolvesThePaper(join(projectWith(tarball("cli")), "node_modules/.bin/ivpf"));
  });

  it("a git URL gives a working ivpf", () => {
    const project = projectWith(`git+${pathToFileURL(repositoryOfTheCheckout())}`);
    assertSolvesThePaper(join(project, "node_modules/.bin/ivpf"));
  });
});
