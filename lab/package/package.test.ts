// The built package, with no app. lab/install/package.spec.ts installs it in real ones.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import postcss from "postcss";
import { beforeAll, describe, expect, test } from "vitest";
import { bundles, stylesLimit } from "../bench/sizes.mjs";
import { buildPackage, entries } from "./build.mjs";
import { compileStyles } from "./styles.mjs";

// Inside the project, so that Node finds the peers.
const folder = ".data/package";
const read = (path) => readFileSync(join(folder, path), "utf8");
const built = (pattern) =>
  readdirSync(folder, { recursive: true }).filter((path) => pattern.test(path));

beforeAll(() => buildPackage(folder), 120_000);

test("plain Node loads each entry that is not for the browser alone, and renders a form", () => {
  const names = entries.filter((entry) => !/^(index|instrumentation)$/.test(entry));
  const script = `
    ${names.map((name) => `import "next-guarded-navigation/${name}";`).join("")}
    import "next-guarded-navigation";
    import { GuardedForm } from "next-guarded-navigation/form";
    import { createElement } from "react";
    import { renderToString } from "react-dom/server";
    console.log(renderToString(createElement(GuardedForm, { className: "flex" }, "Fields")));`;
  const options = { cwd: folder, encoding: "utf8" };
  const html = execFileSync(process.execPath, ["--input-type=module", "-e", script], options);
  expect(html).toMatch(/^<form class="flex".*Fields/);
});

test("it imports only its peers, and no message names a path of the source", () => {
  const { peerDependencies, dependencies } = JSON.parse(read("package.json"));
  const code = built(/\.[jt]s$/)
    .map(read)
    .join("\n");
  const imports = code.matchAll(/(?:^(?:import|export) .*from |import\()"((?:@[\w-]+\/)?[\w-]+)/gm);
  expect(new Set([...imports].map(([, name]) => name))).toEqual(
    new Set(Object.keys(peerDependencies)),
  );
  expect(dependencies).toBeUndefined();
  expect(code.match(/.*@\/(lib|components).*/g)).toBeNull();
  expect(read("lib/navigation/next/set-up.js").match(/from "next-guarded[^"]*"/g)).toEqual([
    'from "next-guarded-navigation/instrumentation"',
    'from "next-guarded-navigation"',
  ]);
});

test("each entry has a budget, and the style sheet keeps to its own", () => {
  const budgeted = bundles.flatMap(({ name }) => name.match(/^Entry (.*)/)?.[1] ?? []);
  expect(budgeted.sort()).toEqual([...entries].sort());
  expect(gzipSync(read("styles.css")).length).toBeLessThanOrEqual(stylesLimit);
});

test("no rule styles an element of the app's, or sets a variable that it may have", () => {
  const strays = [];
  postcss.parse(read("styles.css")).walkRules((rule) => {
    const ours = /ngn\\?:|data-modal-question|#nprogress:where/;
    if (rule.parent.name === "keyframes" || rule.selectors.every((one) => ours.test(one))) return;
    if (!rule.nodes.every(({ prop }) => prop.startsWith("--ngn-"))) strays.push(rule.selector);
  });
  expect(strays).toEqual([]);
});

describe("a class gets its prefix", () => {
  const compiled = async (code) => (await compileStyles([["a.js", code]], [])).modules[0][1];

  test.each([
    ['({ className: on ? "absolute" : "" })', '({ className: on ? "ngn:absolute" : "" })'],
    ['const style = "flex gap-2";', 'const style = "ngn:flex ngn:gap-2";'],
    ['({ danger: "text-destructive" })', '({ danger: "ngn:text-destructive" })'],
    ['note.className = "block";', 'note.className = "ngn:block";'],
    ['_jsx("p", { id })', '_jsx("p", { className: "ngn:", id })'],
  ])("in %s", async (code, expected) => {
    expect(await compiled(code)).toBe(expected);
  });

  test.each([
    '({ position: "absolute", overflow: "hidden" })',
    '({ className: mode === "fixed" ? look("flex") : "" })',
    '_jsx("form", { ...attributes })',
    'const words = "A table is hidden.";',
  ])("but not in %s", async (code) => {
    expect(await compiled(code)).toBe(code);
  });

  test("or stops the build, if the package has no such class", async () => {
    await expect(compiled('({ className: "p-2 bg-sidebar" })')).rejects.toThrow("bg-sidebar");
  });
});
