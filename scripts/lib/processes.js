import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

// turbo looks for pnpm on the PATH; the workspace carries its own.
process.env.PATH = [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter);
process.env.TURBO_TELEMETRY_DISABLED = "1";

/** Ends the task with an exit status. The message is empty when a child has already said what went wrong. */
export class Failure extends Error {
  constructor(status, message = "") {
    super(message);
    this.status = status;
  }
}

/** The command line of an installed tool. It names the script itself, so that no shell touches the arguments. */
export function tool(packageName, from = root, command = packageName) {
  const folder = join(from, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return [process.execPath, join(folder, typeof bin === "string" ? bin : bin[command])];
}

/** Runs a command on the user's terminal, and fails with its exit status. */
export async function attached([command, ...args], cwd = root) {
  const status = await statusOf(spawn(command, args, { cwd, stdio: "inherit" }));
  if (status !== 0) throw new Failure(status);
}

/** Waits for a child. A signal is the child's to handle, so that it can finish its output first. */
export async function statusOf(child) {
  // The terminal has already sent Ctrl-C to the child; a second one would read as "stop at once".
  const interrupt = () => {};
  const passOn = (signal) => child.kill(signal);
  process.on("SIGINT", interrupt).on("SIGTERM", passOn).on("SIGHUP", passOn);
  try {
    const [status, signal] = await once(child, "close");
    return status ?? 128 + constants.signals[signal];
  } catch (error) {
    throw new Failure(2, `Could not run ${child.spawnfile}: ${error.message}`);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", passOn).off("SIGHUP", passOn);
  }
}
