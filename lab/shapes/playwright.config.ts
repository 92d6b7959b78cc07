import { defineConfig } from "@playwright/test";
import config from "../../playwright.config";

const port = Number(process.env.PORT ?? 3100) + 70;

export default defineConfig({
  ...config,
  testDir: ".",
  outputDir: "../../test-results/shapes",
  projects: undefined,
  metadata: { port },
  use: { ...config.use, actionTimeout: 15_000 },
  webServer: {
    command: `node serve.mjs ${port}`,
    port,
    timeout: 300_000,
    reuseExistingServer: Boolean(process.env.REUSE_SERVER),
  },
});
