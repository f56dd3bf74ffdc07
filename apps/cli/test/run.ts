import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { command, root } from "../../../test/support/workspace.js";

export const PAPER = join(root, "examples/paper.csv");
export const FOUR_NODES = join(root, "examples/four-nodes.csv");

/** Where the command runs. Each test file has a folder of its own. */
export const folder = mkdtempSync(join(tmpdir(), "ivpf-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs the built command to its end, with `input` on standard input. */
export function piped(input: string, ...args: string[]) {
  const options = { cwd: folder, encoding: "utf8", input, maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], options);
  return { status, stdout, stderr };
}

export function ivpf(...args: string[]) {
  return piped("", ...args);
}

export function json(...args: string[]) {
  return JSON.parse(ivpf(...args, "--json").stdout);
}

/** Starts the command, for tests that act while it runs. */
export function start(...args: string[]) {
  const child = spawn(process.execPath, [command, ...args], { cwd: folder });
  onTestFinished(() => void child.kill("SIGKILL"));
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
  }
  const ended = new Promise((resolve) => child.on("close", resolve)).then((status) => ({ status, ...seen }));
  return { child, ended };
}

/** Runs the command with its streams posing as terminals. */
export function onTerminal(streams: string[], env: Record<string, string>, ...args: string[]) {
  const pose = `data:text/javascript,${streams.map((name) => `process.${name}.isTTY = true;`).join("")}`;
  return spawnSync(process.execPath, ["--import", pose, command, ...args], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "", TERM: "xterm", ...env },
  });
}

/** A CSV of `length` arcs in a row, from node 0. */
export function chain(length: number, cost = "high"): string {
  return `from,to,cost\n${Array.from({ length }, (_, i) => `${i},${i + 1},${cost}\n`).join("")}`;
}
