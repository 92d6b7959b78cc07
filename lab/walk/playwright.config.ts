// The walk at full length. It starts its own servers.
import { defineConfig } from "@playwright/test";
import shared from "../../playwright.config";

process.env.WALK_STEPS ??= "10000";

export default defineConfig({
  ...shared,
  testDir: ".",
  outputDir: "../../test-results/walk",
  projects: [{ name: "walk" }],
  webServer: [],
});
