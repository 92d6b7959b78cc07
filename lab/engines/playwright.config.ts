import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../test-results/engines",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
});
