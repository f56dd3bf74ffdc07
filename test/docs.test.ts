// Runs the examples of every README and every page under docs/ against the built packages. Each page runs in
// a folder of its own that holds the examples, so a command may write a file for a later one to read.
//
// A ```js block is an ES module. In it, `expr; // => value` claims deep equality, and `expr; // ≈ 0.9651`
// agreement to the digits shown. In a ```console block, the lines under `$ ivpf …` or `$ npm start -s -- …`
// are its stdout, and a line `…` stands for any lines. Other blocks are not run.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { agrees, codeBlocks, commandsIn, tidy, withAssertions } from "./support/examples.js";
import { command, libraries, root } from "./support/workspace.js";

const inside = (folder: string) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const pages = [".", "examples", "bench", ...inside("packages"), ...inside("apps")]
  .map((folder) => `${folder}/README.md`)
  .concat(inside("docs"))
  .filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

const asAUser = {
  encoding: "utf8",
  env: { ...process.env, NO_COLOR: "1" },
  timeout: 50_000,
} as const;

/** A project that has the libraries installed. Being under node_modules, it sees the root's tools too. */
let project: string;

beforeAll(() => {
  project = mkdtempSync(join(root, "node_modules/.examples-"));
  mkdirSync(join(project, "node_modules/@ivpf"), { recursive: true });
  for (const name of libraries) {
    symlinkSync(join(root, "packages", name), join(project, "node_modules/@ivpf", name), "junction");
  }
});

afterAll(() => rmSync(project, { recursive: true }));

/** The folder in which a page's examples run. */
function folderOf(page: string): string {
  const folder = join(project, "pages", page);
  if (!existsSync(folder)) cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

function runModule(code: string, cwd = project) {
  const file = join(project, "example.mjs");
  writeFileSync(file, withAssertions(code));
  return spawnSync(process.execPath, [file], { ...asAUser, cwd });
}

const IVPF = /(?<=^|\| )(ivpf\b|npm start -s --)/g;

function runCommand(line: string, cwd: string) {
  const expanded = line.replace(IVPF, () => `"${process.execPath}" "${command}"`);
  return spawnSync(expanded, { ...asAUser, cwd, shell: true });
}

const read = (page: string) => readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

describe.each(pages)("%s", (page) => {
  const markdown = read(page);
  const prose = markdown.replace(/(`+)[^]*?\1/g, "");

  it("links only to files that exist", () => {
    const targets = [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });

  it("links only to headings that exist", () => {
    const broken = [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]*)#([^)\s]+)\)/g)].filter(
      ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  for (const { language, line, code } of codeBlocks(markdown)) {
    if (language === "js") {
      it(`is right about the example at line ${line}`, () => {
        const { status, stderr } = runModule(code, folderOf(page));
        expect(status, stderr).toBe(0);
      });
    }
    if (language !== "console") continue;
    for (const { command, shown } of commandsIn(code).filter(({ command }) => command.match(IVPF))) {
      it(`shows what \`${command}\` prints`, () => {
        const { status, stdout, stderr } = runCommand(command, folderOf(page));
        if (stdout === "") expect(status, stderr).toBe(0);
        // The comparison that allows for `…` has no diff to show, so a plain one reports the failure.
        expect(agrees(stdout, shown) ? shown : tidy(stdout), stderr).toBe(shown);
      });
    }
  }
});

describe("the README", () => {
  const blocks = codeBlocks(read("README.md"));

  it("shows the start of what `npm start` prints", () => {
    const { stdout } = runCommand("ivpf route examples/paper.csv", folderOf("start"));
    const { code } = blocks.find(({ language }) => language === "text")!;
    expect(stdout.slice(0, code.length)).toBe(code);
  });

  it("shows the map that its command draws", async () => {
    const { command } = blocks
      .flatMap(({ code }) => commandsIn(code))
      .find(({ command }) => command.endsWith("--svg town.svg"))!;
    const folder = folderOf("map");
    expect(runCommand(command, folder).status).toBe(0);
    await expect(readFileSync(join(folder, "town.svg"), "utf8")).toMatchFileSnapshot("../docs/town.svg");
  });
});

describe("the check of the examples", () => {
  it.each([
    ["[1 + 1]; // => [2]", 0],
    ["[1 + 1]; // => [3]", 1],
    ["({ pi: [Math.PI] }); // ≈ { pi: [3.142] }", 0],
    ["Math.PI; // ≈ 3.141", 1],
    ["2.94e-5; // ≈ 2.8e-5", 1],
  ])("gives `%s` the exit status %i", (code, status) => {
    expect(runModule(code).status).toBe(status);
  });

  it("refuses a claim that is attached to nothing", () => {
    expect(() => withAssertions("const two = 1 + 1; // => 3")).toThrow("checks nothing");
  });

  it("lets only a line `…` stand for other lines", () => {
    expect(agrees("a\nb\nc\nd\n", "a\n…\nd")).toBe(true);
    expect(agrees("a\nb\nc\nd\n", "a\nd")).toBe(false);
    expect(agrees("a\nb\nc\nd\n", "a\n…\nc")).toBe(false);
  });
});
