// The tarball of `npm run pack:library`, in the app of lab/package/app.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { answer, browserGo, holdReplies, hydrated, leaveDialog } from "../../e2e/support/browser";
import { expect } from "../../e2e/support/test";
import { installLike, root, run } from "../apps.mjs";
import { builtCode, tool } from "./new-app";
import { expectRadixToAsk, test } from "./outside";

const tarball = process.env.LIBRARY_TARBALL;

/** The app, with the locked packages of the project at `packages`, and the library from `source`. */
function install(outside, packages, source = tarball) {
  outside.copy("lab/package/app/app", "app");
  outside.copy("lab/package/app/instrumentation-client.ts", "instrumentation-client.ts");
  outside.copy("lab/hosts/shared/tsconfig.json", "tsconfig.json");
  installLike(join(root, packages), outside.app);
  // No package's range of peer versions admits a prerelease.
  outside.run(`npm install "${source}" ${process.env.NEXT_VERSION ? "--legacy-peer-deps" : ""}`);
}

async function askRestoreAndSave(page, outside, text) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto("/");
  await (await hydrated(page.getByRole("link", { name: "Write" }))).click();
  const note = await hydrated(page.getByLabel("Note"));
  await note.fill(text);
  await browserGo(page, -1);
  await expect(leaveDialog(page)).toHaveCSS("border-radius", "12px");
  await answer(page, "Stay");

  await page.reload();
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(note).toHaveValue(text);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.locator("form").getByRole("status")).toHaveText("Saved");
  expect(readFileSync(join(outside.app, "note.txt"), "utf8")).toBe(text);
  await page.getByRole("link", { name: "Home" }).click();
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();
  expect(errors).toEqual([]);
}

async function inBuildAndDev(page, outside, inBuild) {
  outside.run("npx next build");
  await outside.serve("start");
  await askRestoreAndSave(page, outside, "Typed in a build");
  await inBuild?.();

  await page.goto("about:blank");
  await outside.serve("dev");
  // `next dev` reloads open pages as it compiles another.
  for (const path of ["/", "/note"]) await page.request.get(path, { timeout: 0 });
  await askRestoreAndSave(page, outside, "Typed under next dev");
}

test.beforeEach(({ prompts }) => {
  prompts.accept = true;
});

test("from a git URL, with no optional peer, on Next 15.3 and webpack", async ({
  page,
  outside,
}) => {
  run(`tar -xzf "${tarball}"`, outside.folder);
  const repository = join(outside.folder, "package");
  const commit = "git -c user.name=Test -c user.email=test@example.com commit -m Add";
  run(`git init && git add . && ${commit}`, repository);
  install(outside, "lab/hosts/next-15.3", `git+${pathToFileURL(repository)}`);
  rmSync(join(outside.app, "app/(peers)"), { recursive: true });
  expect(existsSync(join(outside.app, "node_modules/nprogress"))).toBe(false);

  await inBuildAndDev(page, outside);
});

test("from the tarball, on the latest Next and Turbopack", async ({ page, outside }) => {
  install(outside, "lab/package/app");
  await inBuildAndDev(page, outside, async () => {
    await test.step("its styles and the app's leave each other alone", () => checkStyles(page));
    await test.step("the build has no hook that the app does not import", () => {
      const marks = ["Leave without saving", "navigation.v1.state"];
      expect.soft(marks.filter((mark) => builtCode(outside).includes(mark))).toEqual([marks[0]]);
    });
    await test.step("Radix asks, and the bar shows", async () => {
      await page.goto("/extras");
      const link = await hydrated(page.getByRole("link", { name: "Away" }));
      const release = await holdReplies(page, "/extras/away");
      await expectRadixToAsk(page, () => link.click());
      await link.click();
      await answer(page, "Leave");
      await expect(page.getByRole("progressbar")).toHaveCSS("height", "3px");
      release();
      await expect(page.getByRole("heading", { name: "Away" })).toBeVisible();
    });
  });
});

/** The dialog's background and its text, as `red,green,blue`, under each kind of theme. */
const themes = [
  ["", "255,255,255", "0,0,0"],
  ["color-scheme: dark", "18,18,18", "255,255,255"],
  ["--background: #101010; --foreground: #eee; --card: red", "16,16,16", "238,238,238"],
  ["--card: #102030; --foreground: #eee; --muted-foreground: #888", "16,32,48", "238,238,238"],
  [
    "--card: 0 0% 20%; --foreground: 0 0% 80%; --muted-foreground: 0 0% 60%",
    "51,51,51",
    "204,204,204",
  ],
];

function coloursUnder(dialog, theme) {
  document.documentElement.style.cssText = theme;
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  const { backgroundColor, color } = getComputedStyle(dialog);
  return [backgroundColor, color].map((fillStyle) => {
    Object.assign(canvas, { fillStyle }).fillRect(0, 0, 1, 1);
    return canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
  });
}

/** The page's computed styles that change when the package's rules are taken away. */
function changedByPackage() {
  const styles = () =>
    [...document.querySelectorAll("html, body, main, main *")].flatMap((element) => {
      const style = getComputedStyle(element);
      const names = [...style].filter((name) => !name.startsWith("--ngn-"));
      return names.map((name) => `${element.tagName} ${name}: ${style.getPropertyValue(name)}`);
    });
  const before = styles();
  for (const sheet of document.styleSheets) {
    const ours = [...sheet.cssRules].map(
      ({ cssText }) => !/^(\*|body \{ (pad|font)|button|\.border)/.test(cssText),
    );
    for (let index = ours.length - 1; index >= 0; index--) if (ours[index]) sheet.deleteRule(index);
  }
  const after = new Set(styles());
  return before.filter((style) => !after.has(style));
}

async function checkStyles(page) {
  await page.getByRole("link", { name: "Write" }).click();
  await page.getByLabel("Note").fill("Edited again");
  await page.getByRole("link", { name: "Home" }).click();
  const dialog = leaveDialog(page);
  await expect(dialog).toHaveCSS("padding", "24px");
  await expect(dialog).toHaveCSS("border-width", "1px");
  await expect(dialog.getByRole("button", { name: "Stay" })).toHaveCSS("text-transform", "none");
  for (const [theme, ...colours] of [...themes, themes[0]]) {
    expect(await dialog.evaluate(coloursUnder, theme), theme).toEqual(colours);
  }
  await answer(page, "Leave");
  await expect(page.getByRole("heading", { name: "Home" })).toBeVisible();
  expect(await page.evaluate(changedByPackage)).toEqual([]);
}

test("an app's Vitest and Jest render a guarded form", ({ outside }) => {
  install(outside, "lab/package/app");
  for (const path of ["tests", "vitest.config.mjs", "jest.config.mjs"]) {
    outside.copy(`lab/package/app/${path}`, path);
  }
  expect(outside.run("npx vitest run --no-color")).toMatch(/Tests +1 passed/);
  outside.copy("lab/package/app/tests/next.config.mjs", "next.config.mjs");
  expect(JSON.parse(outside.run("npx jest --json"))).toMatchObject({ numPassedTests: 1 });
});

test("publint and attw find no fault", ({ outside }) => {
  expect(run(`${tool("publint")} "${tarball}" --strict`, outside.folder)).toContain("All good");
  const options = "--ignore-rules cjs-resolves-to-esm --exclude-entrypoints styles.css";
  expect(run(`${tool("attw")} "${tarball}" ${options}`, outside.folder)).toContain("No problems");
});
