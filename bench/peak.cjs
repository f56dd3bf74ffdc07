// Loaded into a measured process, this ends its stderr with its peak of memory in KiB.
process.on("exit", () => process.stderr.write(`\n${process.resourceUsage().maxRSS}\n`));
