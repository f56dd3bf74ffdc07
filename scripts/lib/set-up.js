// Installing and building. Neither writes to stdout nor reads stdin: those belong to the task.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { admits } from "./admits.js";
import { Failure, root, statusOf, tool } from "./processes.js";

/** Holds the hash of the lockfile that was last installed to the end. */
const STAMP = join(root, "node_modules/.lockfile-hash");

/** A build that is served from the cache takes less than this many milliseconds, and passes in silence. */
const PATIENCE = 1500;

/** Installs the dependencies, unless the lockfile is the one that was installed last time. */
export async function install() {
  const hash = createHash("sha256").update(read("pnpm-lock.yaml")).digest("hex");
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === hash) return;

  const { packageManager, engines } = JSON.parse(read("package.json"));
  checkNode(engines.node);
  console.error(`Installing the dependencies with ${packageManager}…`);
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    // The root's `prepare` script would call this function again, and no dependency needs its own.
    "--ignore-scripts",
    "--config.confirm-modules-purge=false",
    "--config.update-notifier=false",
    "--loglevel=error",
  ];
  // Through a shell, because on Windows npx is a batch file.
  const child = spawn(`npx -y ${packageManager} install ${flags.join(" ")}`, {
    cwd: root,
    env: withoutInstallModes(process.env),
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if ((await statusOf(child)) !== 0) throw new Failure(2, "The dependencies could not be installed.");
  writeFileSync(STAMP, hash);
}

/** Builds the given packages and those they need, or all. Shows turbo's output only when the build fails. */
export async function build(...filters) {
  const [node, turbo] = tool("turbo");
  const args = [
    "run",
    "build",
    "--output-logs=errors-only",
    ...filters.map((filter) => `--filter=${filter}`),
  ];
  const child = spawn(node, [turbo, ...args], {
    cwd: root,
    env: withoutInstallModes(process.env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const notice = setTimeout(() => console.error("Building…"), PATIENCE).unref();
  const status = await statusOf(child);
  clearTimeout(notice);
  if (status !== 0) throw new Failure(2, `${Buffer.concat(output)}\nThe build failed.`);
}

function checkNode(range) {
  const { node } = process.versions;
  if (!admits(range, node)) throw new Failure(2, `This is Node ${node}, but ivpf needs ${range}.`);
}

/** npm hands its flags down as variables, and pnpm would obey those of an `npm install --global` around it. */
function withoutInstallModes(env) {
  const mode = /^npm_config_(global|location|force|dry_run|omit)$/i;
  return Object.fromEntries(Object.entries(env).filter(([name]) => !mode.test(name)));
}

function read(file) {
  return readFileSync(join(root, file), "utf8");
}
