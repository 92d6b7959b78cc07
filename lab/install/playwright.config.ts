import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../scripts/browser.mjs";

// The projects' installs ask the registry only for what npm has not cached.
process.env.npm_config_prefer_offline = "true";
process.env.npm_config_audit = "false";

export default defineConfig({
  testMatch: /install[\\/][^\\/]+\.spec\.ts/,
  globalSetup: "./pack.ts",
  outputDir: "../../test-results/install",
  fullyParallel: true,
  workers: 2,
  timeout: 600_000,
  // `next dev` compiles a page when it is first asked for.
  expect: { timeout: 120_000 },
  use: { launchOptions: launchOptions() },
});
