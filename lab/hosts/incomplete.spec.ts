// An app that has left out a step of the set-up.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { browserGo, hydrated, quietly } from "../../e2e/support/browser";
import { coldTest as base, expect, withAndWithoutNavigationApi } from "../../e2e/support/test";
import { startServer } from "../../scripts/app-server.mjs";
import { installed, root, run } from "../apps.mjs";

const port = Number(process.env.PORT ?? 3100) + 18;

const gaps = [
  ["no provider", "/bare/away", "<NavigationProvider> around the children"],
  ["no export of the hook", "/away?lacks=export", "export { onRouterTransitionStart }"],
  ["no instrumentation-client.ts", "/away?lacks=entry", "export { onRouterTransitionStart }"],
  ["a page in the Pages Router", "/legacy/away", "need the App Router"],
];

const servedBy = (command, port) =>
  base.extend({
    origin: [
      // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
      async ({}, use) => {
        const folder = installed(join(root, "lab/hosts/next-16"), `incomplete-${command}`);
        const copy = (from, to) => cpSync(join(root, from), join(folder, to), { recursive: true });
        copy("lab/hosts/shared/tsconfig.json", "tsconfig.json");
        copy("lib/navigation", "lib/navigation");
        copy("lab/hosts/incomplete", ".");
        if (command === "start") run("npx next build", folder);
        const server = await startServer(port, {}, { folder, command });
        await use(server.url);
        await server.stop();
      },
      { scope: "worker", timeout: 600_000 },
    ],
  });

async function openForm(page, url) {
  await page.goto(url);
  await page.getByRole("link", { name: "Open the form" }).click();
  return hydrated(page.getByLabel("Text"));
}

const development = servedBy("dev", port);
development.describe("in development", () => {
  development.describe.configure({ mode: "default" });

  for (const [gap, path, advice] of gaps) {
    development(`${gap} is an error that says what to add`, async ({ page, origin }) => {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await openForm(page, origin + path);
      await expect.poll(() => errors.join()).toContain(advice);
    });
  }

  development("a whole set-up is no error", async ({ page, origin, prompts }) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await (await openForm(page, `${origin}/away`)).pressSequentially("Unsaved");
    await browserGo(page, -1);
    await expect.poll(() => prompts.seen).toEqual(["confirm"]);
    expect(errors).toEqual([]);
  });
});

const production = servedBy("start", port + 1);
production.describe("in production", () => {
  production.describe.configure({ mode: "default" });

  withAndWithoutNavigationApi(() => {
    for (const [gap, path] of gaps) {
      production(`with ${gap}, reload asks and Back leaves`, async ({ page, origin, prompts }) => {
        const field = await openForm(page, origin + path);
        await field.click();
        await field.pressSequentially("Unsaved");
        await quietly(page, "void setTimeout(() => location.reload())");
        await expect.poll(() => prompts.seen).toEqual(["beforeunload"]);
        await expect(field).toHaveValue("Unsaved");

        prompts.accept = true;
        await browserGo(page, -1);
        await expect(page.getByRole("heading")).toHaveText("away");
        await browserGo(page, 1);
        await expect(page.getByRole("heading")).toHaveText("form");
      });
    }
  });
});
