// The API promise. An addition updates public-api.txt (`npx vitest -u`); nothing may leave it.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const entries = [
  "lib/navigation/index.ts",
  "lib/navigation/instrumentation.ts",
  "lib/drafts/index.ts",
  "lib/forms/index.ts",
  "lib/portable-router/index.ts",
  "lib/portable-router/next.ts",
  "lib/portable-router/react-router.tsx",
  "components/draft-notice.tsx",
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
  const files = entries.map((entry) => `../../${entry}`);
  const config = { extends: "../../tsconfig.json", compilerOptions, files, include: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  execSync(`npx tsc -p ${folder}`, { stdio: "inherit" });
}

/** A module's declarations, with each re-export replaced by what it names. */
function declarationsOf(module) {
  const path = [`${module}.d.ts`, `${module}/index.d.ts`].find((p) => existsSync(`${folder}/${p}`));
  const statements = readFileSync(`${folder}/${path}`, "utf8").split(/\n(?=\w)/);
  return statements.flatMap((statement) => {
    if (/^(import|export \{\};)/.test(statement)) return [];
    const [, names, from] = statement.match(/^export (?:type )?(\*|\{.*\}) from "(.*)"/) ?? [];
    if (!from) return statement.trim().replace(/\n +private .*/g, "");
    const isNamed = (found) => names.match(/\w+/g).includes(found.match(/(\w+)( =|[<(:]| \{)/)[1]);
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

test("the public exports and their types are as released", async () => {
  emitDeclarations();
  const pinned = entries.map(
    (entry) =>
      `// ${entry}\n${declarationsOf(entry.replace(/\.tsx?$/, ""))
        .map(asReleased)
        .join("\n")}\n`,
  );
  await expect(pinned.join("\n")).toMatchFileSnapshot("public-api.txt");
});
