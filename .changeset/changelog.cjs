// Changelogs without commit hashes, and with one line for all of a package's dependencies.
module.exports = {
  getReleaseLine: ({ summary }) => `- ${summary.replaceAll("\n", "\n  ")}`,
  getDependencyReleaseLine: (_, updated) =>
    updated.length === 0 ? "" : `- Uses ${updated.map((it) => `${it.name} ${it.newVersion}`).join(", ")}.`,
};
