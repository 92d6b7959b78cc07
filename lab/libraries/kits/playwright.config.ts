// These specs serve their own page, so they need no build and no server.
import { defineConfig } from "@playwright/test";
import config from "../../../playwright.config";

export default defineConfig({
  ...config,
  testDir: ".",
  outputDir: "../../../test-results/kits",
  projects: undefined,
  webServer: undefined,
  // West of Greenwich, midnight in UTC falls on the day before.
  use: { ...config.use, timezoneId: "America/Los_Angeles", locale: "en-US" },
});
