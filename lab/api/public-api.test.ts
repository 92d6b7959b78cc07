// The API promise. `npx vitest run -u` records an addition in public-api.txt, and refuses a loss.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { entries as packageEntries } from "../package/build.mjs";

const entries = [
  "lib/navigation/index.ts",
  "lib/navigation/instrumentation.ts",
  "lib/drafts/index.ts",
  "lib/forms/index.ts",
  "lib/portable-router/index.ts",
  "lib/portable-router/next.ts",
  "lib/portable-router/react-router.tsx",
  "components/draft-notice.tsx",
  "components/guard-inspector/index.tsx",
  "components/guard-inspector/production.tsx",
  "components/guarded-form.tsx",
  "components/leave-dialog.tsx",
  "components/progress-bar.tsx",
  "components/prompt.tsx",
  "components/save-bar.tsx",
  "components/ui/alert-dialog.tsx",
  "components/ui/lazy-alert-dialog.tsx",
];
const folder = ".data/public-api";

function emitDeclarations() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
    rootDir: "../..",
    outDir: ".",
  };
  const sources = [...entries, ...packageEntries.map((entry) => `lab/package/entries/${entry}.ts`)];
  const files = sources.map((source) => `../../${source}`);
  const config = { extends: "../../tsconfig.json", compilerOptions, files, include: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  execSync(`npx tsc -p ${folder}`, { stdio: "inherit" });
}

const nameOf = (declaration) => declaration.match(/^export (?:declare )?\w+ (\w+)/)?.[1];

/** A module's declarations, with each re-export replaced by what it names. */
function declarationsOf(module) {
  const path = [`${module}.d.ts`, `${module}/index.d.ts`].find((p) => existsSync(`${folder}/${p}`));
  const statements = readFileSync(`${folder}/${path}`, "utf8").split(/\n(?=\w)/);
  return statements.flatMap((statement) => {
    if (/^(import|export \{\};)/.test(statement)) return [];
    const [, names, from] = statement.match(/^export (?:type )?(\*|\{.*\}) from "(.*)"/) ?? [];
    if (!from) return statement.trim().replace(/\n +private .*/g, "");
    const isNamed = (found) => names.match(/\w+/g).includes(nameOf(found));
    const folderOfModule = posix.dirname(path);
    const source = from.startsWith("@/") ? from.slice(2) : posix.join(folderOfModule, from);
    return declarationsOf(source).filter((found) => names === "*" || isNamed(found));
  });
}

const released = readFileSync("lab/api/public-api.txt", "utf8").split("\n");
const withoutNames = (declaration) => declaration.replace(/\(\{ [\w,: ]+ \}:/, "(");

/** Which props a function takes apart is no part of its type, so a new one changes no pinned line. */
const asReleased = (declaration) =>
  released.find((line) => withoutNames(line) === withoutNames(declaration)) ?? declaration;

/** Each line of a pin, with the entry and the declaration that it belongs to. */
function promisesOf(pin) {
  let [entry, owner] = ["", ""];
  return pin.filter(Boolean).map((line) => {
    if (line.startsWith("// ")) entry = line.slice(3);
    if (/^\w/.test(line)) owner = nameOf(line) ?? line;
    return line.startsWith("// ") ? entry : `${entry}, ${owner}: ${line.trim()}`;
  });
}

test("the public exports and their types are as released", async () => {
  emitDeclarations();
  const sections = [
    ...entries.map((entry) => [
      `// ${entry}`,
      ...declarationsOf(entry.replace(/\.tsx?$/, "")).map(asReleased),
    ]),
    // The package passes those on, so its names are enough.
    ...packageEntries.map((entry) => [
      `// next-guarded-navigation/${entry}`.replace(/\/index$/, ""),
      ...new Set(declarationsOf(`lab/package/entries/${entry}`).map(nameOf).filter(Boolean).sort()),
    ]),
  ];
  const pin = sections.map((lines) => `${lines.join("\n")}\n`).join("\n");

  // Before the snapshot, so that an update cannot write a loss into it.
  const kept = new Set(promisesOf(pin.split("\n")));
  const lost = promisesOf(released).filter((promise) => !kept.has(promise));
  const advice = "Released API is gone. If a type has only grown, edit its line in public-api.txt.";
  expect(lost, advice).toEqual([]);
  await expect(pin).toMatchFileSnapshot("public-api.txt");
});
