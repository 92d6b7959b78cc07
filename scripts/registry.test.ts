import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { filesOf, installingPage, packagesOf, registry } from "./registry-files.mjs";

const read = (path) => readFileSync(path, "utf8");
const remedy = "Run `npm run build:registry`.";
const without = (list, others) => list.filter((entry) => !others.includes(entry));
const paths = (files) => files.map(({ path }) => path);

test("the released items are still there", () => {
  const released = ["navigation", "leave-dialog", "progress-bar", "drafts", "guarded-form"];
  expect(registry.items.map(({ name }) => name)).toEqual(expect.arrayContaining(released));
});

test("the docs list what to copy by hand", () => {
  expect(read("docs/installing.md"), remedy).toBe(installingPage());
});

describe.each(registry.items)("$name", (item) => {
  const needed = filesOf(item.name);

  test("names every file that it imports, and no other", () => {
    const missing = without(paths(needed), paths(item.files));
    const leftOver = without(paths(item.files), paths(needed));
    expect({ missing, leftOver }, remedy).toEqual({ missing: [], leftOver: [] });
    expect(item.files, remedy).toEqual(needed);
  });

  test("names every package that it imports, beyond React and Next", () => {
    const packages = without(packagesOf(item.name), ["react", "react-dom", "next"]);
    expect(item.dependencies ?? [], "its dependencies in registry.json").toEqual(packages);
  });

  test("brings each colour that it uses and a shadcn theme lacks", () => {
    const ours =
      /\b(?:bg|text|border|outline|ring|fill|stroke|decoration)-(brand|warning|success|page|surface|subtle|line|control|ink|danger)\b/g;
    const code = paths(needed).map(read).join();
    const used = [...code.matchAll(ours)].map(([, name]) => name);
    for (const scheme of ["light", "dark"]) {
      expect(without(used, Object.keys(item.cssVars?.[scheme] ?? {})), scheme).toEqual([]);
    }
  });

  test("is up to date in public/r", () => {
    const { $schema: _, files, ...built } = JSON.parse(read(`public/r/${item.name}.json`));
    const stale = needed.filter(
      ({ path }) => files.find((file) => file.path === path)?.content !== read(path),
    );
    expect(paths(stale), remedy).toEqual([]);
    expect({ ...built, files: files.map(({ content: _, ...file }) => file) }, remedy).toEqual(item);
  });
});
