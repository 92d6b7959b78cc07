// The hosts' specs, the dialog's and the articles app's, in Firefox, WebKit, and a Chromium
// with its back/forward cache.
import { test as base } from "@playwright/test";
import { bundle, serveStage } from "../forms/form-page";
import { coreSpec } from "../hosts/core-spec";
import { formsSpec } from "../hosts/forms-spec";
import { hosts, startHost } from "../hosts/hosts";
import { articlesSpec, startArticles } from "./articles-spec";
import { dialogSpec, dialogs, startDialogHost } from "./dialog-spec";
import { engines } from "./engines";
import { filesSpec } from "./files-spec";

const port = Number(process.env.PORT ?? 3100) + 20;

const hosted = base.extend({
  host: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use) => {
      const host = await startHost(hosts["16, cacheComponents"], port);
      await use(host);
      await host.stop();
    },
    { scope: "worker", timeout: 600_000 },
  ],
  dialogHost: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const host = await startDialogHost(port + 2);
      await use(host);
      await host.stop();
    },
    { scope: "worker", timeout: 600_000 },
  ],
  articles: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const app = await startArticles(port + 3);
      await use(app);
      await app.stop();
    },
    { scope: "worker" },
  ],
  filesStage: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => use(await serveStage(await bundle("lab/forms/ledger/files"))),
    { scope: "worker" },
  ],
  /** The running browsers, by name. */
  running: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const running = {};
      await use(running);
      for (const engine of Object.values(running)) await engine.quit();
    },
    { scope: "worker" },
  ],
});

for (const [name, launch] of Object.entries(engines)) {
  const test = hosted.extend({
    async tab({ running }, use) {
      running[name] ??= await launch(port + 1);
      const tab = await running[name].openTab();
      await use(tab);
      await tab.close();
    },
  });
  test.describe(name, () => coreSpec(test, { restores: true }));
  test.describe(`${name}, GuardedForm`, () => formsSpec(test));
  test.describe(`${name}, keepFiles`, () => filesSpec(test));
  test.describe(`${name}, the articles app`, () => articlesSpec(test, name));
  for (const kind of Object.keys(dialogs)) {
    test.describe(`${name}, the ${kind} dialog`, () => dialogSpec(test, kind));
  }
}
