import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { browserGo, hydrated } from "../../e2e/support/browser";
import { expect } from "../../e2e/support/test";
import { linkPackages, root, run } from "../apps.mjs";
import { tool } from "./new-app";
import { expectRadixToAsk, test } from "./outside";

/** Like shadcn's own items, it counts on what `shadcn init` sets up. The starter has a button too. */
const shadcnItem = {
  name: "button",
  type: "registry:ui",
  files: [
    {
      path: "ui/button.tsx",
      type: "registry:ui",
      content: `import { cva } from "class-variance-authority";
        import { CheckIcon } from "lucide-react";
        import { cn } from "@/lib/utils";
        const style = cva("animate-in bg-primary");
        export const Button = () => <button className={cn(style(), "bg-accent")}><CheckIcon />Added</button>;`,
    },
  ],
};

/** Where the copy's lockfile is this checkout's, so are its packages. */
function install({ app }, lockfile = "package-lock.json") {
  run("npm ci --dry-run", app);
  const ours = readFileSync(join(root, "package-lock.json"), "utf8");
  if (readFileSync(join(app, lockfile), "utf8") !== ours) run("npm ci", app);
  else linkPackages(join(root, "node_modules"), join(app, "node_modules"));
}

/** Types, presses Back, stays and saves; after a restart the change is still there. */
async function editAndRestart(page, start) {
  await start();
  await page.goto("/");
  await (await hydrated(page.getByRole("link", { name: "Try the editor" }))).click();
  const title = page.getByRole("textbox", { name: "Title" });
  await (await hydrated(title)).fill("Kept over a restart");
  await expectRadixToAsk(page, () => browserGo(page, -1));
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
  install(outside);
  await editAndRestart(page, () => outside.serve("dev"));
  expect(outside.run("git status --porcelain")).toBe("");
  expect(outside.run("git status --porcelain --ignored .data")).toBe("!! .data/\n");

  await test.step("a component from `shadcn add` has what it imports, and its colours", async () => {
    const config = JSON.parse(readFileSync(join(root, "components.json"), "utf8"));
    // With a base colour, the CLI would go online for it.
    config.tailwind.baseColor = "";
    outside.write("components.json", JSON.stringify(config));
    outside.write("item.json", JSON.stringify(shadcnItem));
    outside.run(`${tool("shadcn")} add --yes ./item.json`);
    expect(outside.run("git diff --name-only components")).toBe("");
    outside.write(
      "app/added/page.tsx",
      'export { Button as default } from "@/components/shadcn/button";',
    );
    await page.goto("about:blank");
    await outside.serve("dev");
    await page.goto("/added");
    const added = page.getByRole("button", { name: "Added" });
    await expect(added).toHaveCSS("background-color", "rgb(241, 241, 243)");
    await expect(added).toHaveCSS("animation-name", "enter");
  });
});

test("an unpacked npm pack builds, and runs on a database outside the build", async ({
  page,
  outside,
}) => {
  const packed = run(`npm pack --silent --pack-destination ${outside.folder}`, root).trim();
  run(`tar -xzf ${packed}`, outside.folder);
  renameSync(join(outside.folder, "package"), outside.app);
  install(outside, "npm-shrinkwrap.json");
  outside.run("npm run lint && npm run build");
  const database = join(outside.folder, "data/articles.db");
  const env = { DATABASE_URL: pathToFileURL(database).href };
  await editAndRestart(page, () => outside.serve("start", env));
  expect([existsSync(database), existsSync(join(outside.app, ".data"))]).toEqual([true, false]);

  const item = await page.request.get("/r/navigation.json");
  expect((await item.json()).name).toBe("navigation");
});
