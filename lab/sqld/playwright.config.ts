import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../scripts/browser.mjs";

export default defineConfig({
  testMatch: /sqld[\\/][^\\/]+\.spec\.ts/,
  outputDir: "../../test-results/sqld",
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { launchOptions: launchOptions() },
});
