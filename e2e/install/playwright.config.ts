import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../scripts/browser.mjs";

export default defineConfig({
  testMatch: /install[\\/][^\\/]+\.spec\.ts/,
  outputDir: "../../test-results/install",
  workers: 1,
  timeout: 600_000,
  // `next dev` compiles a page when it is first asked for.
  expect: { timeout: 120_000 },
  use: {
    baseURL: `http://localhost:${Number(process.env.PORT ?? 3100) + 30}`,
    launchOptions: launchOptions(),
  },
});
