import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, run } from "../support/apps.mjs";
import { answer, browserGo, hydrated } from "../support/browser";
import { expect } from "../support/test";
import { test } from "./outside";

/** Types, presses Back, stays and saves; after a restart the change is still there. */
async function editAndRestart(page, start) {
  await start();
  await page.goto("/");
  await (await hydrated(page.getByRole("link", { name: "Try the editor" }))).click();
  const title = page.getByRole("textbox", { name: "Title" });
  await (await hydrated(title)).fill("Kept over a restart");
  await browserGo(page, -1);
  await answer(page, "Stay");
  await expect(title).toHaveValue("Kept over a restart");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(title).toBeHidden();

  await page.goto("about:blank");
  await start();
  await page.goto("/articles/1");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Kept over a restart");
}

test("a git clone runs in development, and its data is ignored", async ({ page, outside }) => {
  run(`git clone ${pathToFileURL(root)} app`, outside.folder);
  outside.run("npm ci");
  await editAndRestart(page, () => outside.serve("dev"));
  expect(outside.run("git diff --name-only")).toBe("");
  expect(outside.run("git status --porcelain --ignored .data")).toBe("!! .data/\n");
});

test("an unpacked npm pack builds, and runs on a database outside the build", async ({
  page,
  outside,
}) => {
  const packed = run(`npm pack --silent --pack-destination ${outside.folder}`, root).trim();
  run(`tar -xzf ${packed}`, outside.folder);
  renameSync(join(outside.folder, "package"), outside.app);
  // npm packs no lockfile.
  outside.run("npm install && npm run build");
  const database = join(outside.folder, "data/articles.db");
  const env = { DATABASE_URL: pathToFileURL(database).href };
  await editAndRestart(page, () => outside.serve("start", env));
  expect([existsSync(database), existsSync(join(outside.app, ".data"))]).toEqual([true, false]);
});
