// Loaded before a measured process, to print its peak of resident memory in kB as it ends.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");

const STATUS = "/proc/self/status";

/** On Linux, `maxRSS` is never below the size of the process that started this one. */
const peak = () =>
  existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;

process.on("exit", () => process.stderr.write(`\n${peak()}\n`));
