import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { tasks } from "../tasks.mjs";
import { samplesOf } from "./samples.mjs";

const read = (file) => readFileSync(file, "utf8");
const pages = readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
const unindent = (text) => text.replace(/^ +/gm, "");
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const folders = [
  ".",
  "app/articles",
  "lib/drafts",
  "lib/navigation",
  "lab",
  "lab/bench",
  "lab/package",
];
const readmes = folders.map((folder) => `${folder}/README.md`);

describe.each([...readmes, ...pages])("%s", (page) => {
  test("every sample is a run of lines from a type-checked file", () => {
    for (const { from, code } of samplesOf(page)) {
      expect(from, code).toMatch(/\.tsx?$/);
      // The demos' folders may have been deleted by hand.
      if (!existsSync(from) && !existsSync("app/scenarios")) continue;
      // A line that is only `// …` stands for lines left out.
      for (const run of unindent(code).split("// …\n")) expect(unindent(read(from))).toContain(run);
    }
  });

  test("every link leads to a file, and to a heading that it has", () => {
    const links = read(page).matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)|^\[\w+\]: ([^:\n]+)$/gm);
    for (const [link, inline, anchor, reference] of links) {
      const target = inline || reference ? join(dirname(page), inline || reference) : page;
      expect(existsSync(target), link).toBe(true);
      if (anchor) expect(anchorsOf(target), link).toContain(anchor);
    }
  });

  test("a tarball that it names has today's version", () => {
    const { version } = JSON.parse(read("package.json"));
    const others = new RegExp(`navigation-(?!${version}\\.tgz)\\d.*\\.tgz`);
    expect(read(page)).not.toMatch(others);
  });

  test("every npm script and task that it names exists", () => {
    const { scripts } = JSON.parse(read("package.json"));
    const named = [...read(page).matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name);
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
    const namedTasks = [...read(page).matchAll(/npm run lab ([\w:-]+)/g)].map(([, name]) => name);
    expect(Object.keys(tasks)).toEqual(expect.arrayContaining(namedTasks));
  });
});
