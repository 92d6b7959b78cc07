// Imports run one way, and the folders that people copy need nothing else in the project.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** What a folder's source imports: packages by name, and files by their path from the root. */
const importsOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((file) => /\.tsx?$/.test(file) && !file.includes(".test."))
    .flatMap((file) =>
      [...readFileSync(file, "utf8").matchAll(/^(?:import|export|\}).*?"([^"]+)";$/gm)]
        .filter(([line]) => /^import "| from "/.test(line))
        .map(([, name]) => (name.startsWith(".") ? posix.join(file, "..", name) : name)),
    );

test.each([
  ["lib/navigation", /^(react$|next\/navigation$|lib\/navigation\/)/],
  ["lib/navigation/core", /^lib\/navigation\/(core\/|types$)/],
  ["lib/navigation/browser", /^lib\/navigation\/(core\/|browser\/|types$|tab$)/],
  ["lib/navigation/next", /^(react$|lib\/navigation\/(core\/|browser\/|next\/|types$|tab$))/],
  ["lib/fields", /^lib\/fields\//],
  ["lib/drafts", /^(react$|lib\/drafts\/|@\/lib\/fields$)/],
  ["lib/forms", /^(react$|lib\/forms\/|@\/lib\/(navigation|drafts(\/internal)?|fields)$)/],
  [
    "lib/portable-router",
    /^(react(-router)?$|next\/navigation$|lib\/(portable-router|navigation))/,
  ],
  ["lib/articles", /^(?!(@\/)?(app|components)\/)/],
  ["components", /^(?!(@\/)?app\/)/],
])("%s imports only what it may", (folder, allowed) => {
  const imports = importsOf(folder);
  expect(imports).not.toEqual([]);
  expect(imports.filter((name) => !allowed.test(name))).toEqual([]);
});

test.each(["app", "components", "lib", "docs", "e2e"])("%s imports nothing of lab/", (folder) => {
  expect(importsOf(folder).filter((name) => /^(@\/)?lab\//.test(name))).toEqual([]);
});
