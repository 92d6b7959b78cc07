// The specs in this folder alone. They serve their own page, so they need no build and no server.
import { defineConfig } from "@playwright/test";
import config from "../../playwright.config";

export default defineConfig({
  ...config,
  testDir: ".",
  outputDir: "../../test-results/forms",
  projects: undefined,
  webServer: undefined,
});
