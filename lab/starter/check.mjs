// Proves, on a copy, that the starter stands without its demos. Arguments go to Playwright.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { linkPackages } from "../apps.mjs";

const folders = ["app/scenarios", "app/workarounds"];
const copy = mkdtempSync(join(tmpdir(), "without-demos-"));
const run = (command) => execSync(command, { cwd: copy, stdio: "inherit" });
const read = (file) => readFileSync(join(copy, file), "utf8");

/** What Git would commit. */
const filesIn = (cwd) =>
  execSync("git ls-files -z --cached --others --exclude-standard", { cwd, encoding: "utf8" })
    .split("\0")
    .filter((file) => file && existsSync(join(cwd, file)));

function checkWhatIsLeft() {
  const files = filesIn(copy);
  const scripts = Object.keys(JSON.parse(read("package.json")).scripts);
  console.log(`It has ${files.length} files and ${scripts.length} scripts.`);
  assert(files.length <= 400 && scripts.length <= 10, "The most are 400 files and ten scripts.");
  const matching = (pattern) => files.filter((file) => pattern.test(file));
  assert.deepEqual(matching(/package-lock\.json$/), ["package-lock.json"]);
  assert.deepEqual(matching(/^(lab|public\/r|\w+\/scenarios|\w+\/workarounds)\//), []);
  assert.match(read("README.md"), /^# My app/);
  assert.doesNotMatch(read("package-lock.json"), /sugar-high|tiptap|conform-to|react-select/);
  // Fails if the lockfile does not fit package.json.
  run("npm ci --dry-run --silent");

  for (const file of matching(/\.(md|yml)$/)) {
    for (const [, name] of read(file).matchAll(/npm run ([\w:-]+)/g)) {
      assert(scripts.includes(name), `${file} names the script ${name}, which is gone.`);
    }
    for (const [, path] of read(file).matchAll(/\]\(([^):#]+)[#)]/g)) {
      assert(
        existsSync(join(copy, dirname(file), path)),
        `${file} links to ${path}, which is gone.`,
      );
    }
  }
}

try {
  for (const file of filesIn(".")) cpSync(file, join(copy, file));
  linkPackages("node_modules", join(copy, "node_modules"));
  run("git init --quiet");

  console.log("Deleting the two folders by hand leaves an app that builds, with no dead link.");
  for (const folder of folders) rmSync(join(copy, folder), { recursive: true });
  run("npm run test:e2e -- e2e/home.spec.ts");

  console.log(
    "The script leaves a small one that passes all its checks, after an edit to lib/ too.",
  );
  for (const folder of folders) cpSync(folder, join(copy, folder), { recursive: true });
  // The script deletes .next, and the second build need not compile the same files again.
  const cache = [join(copy, ".next/cache"), join(copy, ".git/next-cache")];
  renameSync(...cache);
  run("npm run remove-demos");
  mkdirSync(join(copy, ".next"));
  renameSync(...cache.reverse());
  checkWhatIsLeft();
  appendFileSync(join(copy, "lib/navigation/index.ts"), '\nexport const edited: string = "yes";\n');
  run(`npm test -- ${process.argv.slice(2).join(" ")}`);
} finally {
  rmSync(copy, { recursive: true, force: true });
}
