import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

const port = Number(process.env.PORT ?? 3100);

/** These have a config and packages of their own. */
const separate = ["**/e2e/{hosts,engines,install,sqld,shapes,bench}/**"];
/** Slow by nature: the random walk, axe on every demo, and every cell of the workarounds' table. */
const long = ["**/e2e/{walk,workarounds}/*.spec.ts", "**/e2e/scenarios/catalogue.spec.ts"];

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "quick", testIgnore: [...separate, ...long] },
    { name: "long", testMatch: long, testIgnore: separate },
  ],
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: process.env.CI ? "dot" : "list",
  use: { baseURL: `http://localhost:${port}`, launchOptions: launchOptions() },
  webServer: {
    command: `node e2e/support/serve.mjs ${port}`,
    port,
    reuseExistingServer: Boolean(process.env.REUSE_SERVER),
  },
});
