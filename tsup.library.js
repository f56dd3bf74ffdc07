/**
 * esbuild takes whatever `require` returns for the default export. For a dependency that is only an ES module,
 * such as flatbush, that is the whole module. Without the flag `1`, it goes by the mark that Node sets on those.
 */
const defaultsOfEsModules = {
  name: "defaults-of-es-modules",
  renderChunk: (code) => ({ code: code.replace(/(__toESM\(require\("[^"]+"\)), 1\)/g, "$1)") }),
};

/** How every library is built: ESM and CommonJS, each with its declarations. */
export default {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
  plugins: [defaultsOfEsModules],
};
