import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { browserGo, quietly } from "../../e2e/support/browser";
import { test as base, expect } from "../../e2e/support/test";
import { besideSpec } from "./beside-spec";
import { coreSpec, steps } from "./core-spec";
import { formsSpec, formsWithoutScriptsSpec } from "./forms-spec";
import { hosts, startHost } from "./hosts";
import { neighboursSpec } from "./neighbours-spec";

const port = Number(process.env.PORT ?? 3100) + 10;

for (const [index, [title, options]] of Object.entries(hosts).entries()) {
  const test = base.extend({
    host: [
      // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
      async ({}, use) => {
        const host = await startHost(options, port + index);
        await use(host);
        await host.stop();
      },
      { scope: "worker", timeout: 600_000 },
    ],
    baseURL: ({ host }, use) => use(host.url),
    async tab({ page, prompts }, use) {
      prompts.accept = true;
      await use({
        goto: (url) => page.goto(url),
        run: (expression) => quietly(page, expression),
        click: (selector) => page.click(selector, { noWaitAfter: true }),
        type: (selector, text) => page.locator(selector).pressSequentially(text),
        back: () => browserGo(page, -1),
      });
    },
  });

  test.describe(`Next ${title}`, () => {
    test.describe.configure({ mode: "default" });
    coreSpec(test, options);
    besideSpec(test, options);
    neighboursSpec(test, options);
    test.describe("GuardedForm", () => {
      formsSpec(test, options);
      formsWithoutScriptsSpec(test, options);
    });

    if (options.source) {
      test("the app's own hook is still called", async ({ tab, host }) => {
        await steps(tab, host).openForm();
        expect(await tab.run("sessionStorage.monitored")).toMatch(/^push .*form/);
      });
    }

    if (options.hostname) {
      test("the page is no secure context", async ({ tab, host }) => {
        await steps(tab, host).openForm();
        expect(await tab.run("isSecureContext")).toBe(false);
      });
    }

    if (options.dev) {
      test("the guard holds over a Fast Refresh", async ({ tab, host, page }) => {
        const user = steps(tab, host);
        await user.openForm();
        await user.type();
        const file = join(host.folder, host.routes, "form/page.tsx");
        writeFileSync(file, readFileSync(file, "utf8").replace("Opted out", "Refreshed"));
        await expect(page.getByText("Refreshed")).toBeVisible();
        await tab.click("#link");
        await user.answer("#stay");
        await user.stayed({ log: "ask" });
      });

      test("a missing hook is an error that says what to add", async ({ host, page }) => {
        const withoutHook = "export {}; Object.assign(window, { lacksHook: true });";
        writeFileSync(join(host.folder, "instrumentation-client.ts"), withoutHook);
        const errors = [];
        page.on("pageerror", (error) => errors.push(error.message));
        // The server sees the new file a moment later, and nothing else tells when.
        const scriptsServed = async () => {
          const html = await (await fetch(`${host.url}/list`)).text();
          const paths = [...html.matchAll(/<script src="([^"]+)"/g)].map(([, path]) => path);
          return Promise.all(paths.map(async (path) => (await fetch(host.url + path)).text()));
        };
        await expect
          .poll(async () => (await scriptsServed()).join().includes("lacksHook"))
          .toBe(true);
        await page.goto(`${host.url}/list`);
        await expect.poll(() => errors.join()).toContain("export { onRouterTransitionStart }");
      });
    }
  });
}
