// These specs serve their own page, so they need no build and no server.
import { defineConfig } from "@playwright/test";
import config from "../../../playwright.config";

export default defineConfig({
  ...config,
  testDir: ".",
  outputDir: "../../../test-results/setup",
  projects: undefined,
  webServer: undefined,
});
