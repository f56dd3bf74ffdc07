import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const onDisk = new Map();

/** The files that a source imports by a relative path: statically, dynamically or only for their types. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith(".")) return [];
    const path = resolve(dirname(file), fileName);
    const stem = path.replace(/\.js$/, "");
    const target = [`${stem}.ts`, `${stem}.tsx`, `${stem}.js`, `${stem}/index.ts`].find(existsSync);
    return target ? [{ target, pos }] : [];
  });
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (onDisk.get(file)?.mtimeMs !== mtimeMs) {
    onDisk.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, "utf8")) });
  }
  return onDisk.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, soFar] of chains) {
    if (file === to) return soFar;
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...soFar, target]);
  }
  return undefined;
}

/** An ESLint rule. The usual plugins pass over imports of types, but a reader has to follow those too. */
export const noImportCircles = {
  meta: { type: "problem", schema: [] },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const circle = chain(target, filename)?.map((file) => relative(dirname(filename), file));
        if (!circle) continue;
        report({ loc: sourceCode.getLocFromIndex(pos), message: `Import circle: ${circle.join(" → ")}.` });
      }
    },
  }),
};
