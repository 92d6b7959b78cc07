// Proves, on a copy, that the starter stands without its demos. Arguments go to Playwright.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folders = ["app/scenarios", "app/workarounds"];
const copy = mkdtempSync(join(tmpdir(), "without-demos-"));
const run = (command) => execSync(command, { cwd: copy, stdio: "inherit" });

try {
  const files = execSync("git ls-files -z --cached --others --exclude-standard", {
    encoding: "utf8",
  });
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(copy, file));
  run("npm ci --prefer-offline --no-audit --no-fund");

  console.log("Deleting the two folders by hand leaves an app that builds, with no dead link.");
  for (const folder of folders) rmSync(join(copy, folder), { recursive: true });
  run("npm run test:e2e -- e2e/home.spec.ts");

  console.log("The script leaves one that passes all its checks.");
  for (const folder of folders) cpSync(folder, join(copy, folder), { recursive: true });
  run("npm run remove-demos");
  for (const path of [...folders, "e2e/scenarios", "node_modules/sugar-high"]) {
    assert(!existsSync(join(copy, path)), `${path} is still there.`);
  }
  assert.doesNotMatch(
    readFileSync(join(copy, "package-lock.json"), "utf8"),
    /sugar-high|tiptap|conform-to|tanstack\/react-form|react-select/,
  );
  run(`npm test -- ${process.argv.slice(2).join(" ")}`);
} finally {
  rmSync(copy, { recursive: true, force: true });
}
