// An app with Next's `experimental.useOffline`, which sends an action again once the network is back.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { hydrated } from "../../e2e/support/browser";
import { coldTest, expect } from "../../e2e/support/test";
import { startServer } from "../../scripts/app-server.mjs";
import { guardedFormFiles, installed, root, run } from "../apps.mjs";

const port = Number(process.env.PORT ?? 3100) + 17;

const test = coldTest.extend({
  origin: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use) => {
      const folder = installed(join(root, "lab/hosts/next-16"), "offline");
      const copy = (from, to) => cpSync(join(root, from), join(folder, to), { recursive: true });
      for (const path of [...guardedFormFiles, "instrumentation-client.ts"]) copy(path, path);
      copy("lab/hosts/shared/tsconfig.json", "tsconfig.json");
      copy("lab/hosts/shared/source", ".");
      copy("lab/hosts/shared/routes/layout.tsx", "app/layout.tsx");
      copy("lab/hosts/offline", ".");
      run("npx next build", folder);
      const server = await startServer(port, {}, { folder });
      await use(server.url);
      await server.stop();
    },
    { scope: "worker", timeout: 600_000 },
  ],
});
test.describe.configure({ mode: "default" });

for (const label of ["The hook", "GuardedForm"]) {
  test(`${label}: a save made offline arrives with the network, and so does its redirect`, async ({
    page,
    context,
    origin,
  }) => {
    async function saveOffline(text) {
      await (await hydrated(page.getByLabel(label))).fill(text);
      await context.setOffline(true);
      const failed = page.waitForEvent("requestfailed", (request) => request.method() === "POST");
      await page.keyboard.press("Enter");
      await failed;
      // Next asks again after half a second, and then after one more.
      for (let probes = 0; probes < 2; probes++) {
        await page.waitForEvent("requestfailed", (request) => request.method() === "HEAD");
      }
      await expect(page.locator("body")).toHaveAttribute("data-ready", "guarded");
      await context.setOffline(false);
    }

    await page.goto(origin);
    await saveOffline("Kept");
    await expect(page.getByRole("status").filter({ hasText: "Kept" })).toBeVisible();
    await expect(page.locator("body")).toHaveAttribute("data-ready", "clean");

    await saveOffline("To redirect");
    await expect(page.getByRole("heading")).toHaveText("away");
    expect(await page.evaluate("sessionStorage.log")).not.toContain("ask");
  });
}
