import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

const port = Number(process.env.PORT ?? 3100);

export default defineConfig({
  testDir: "e2e",
  testIgnore: ["**/e2e/{hosts,engines,install,bench}/**"],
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
