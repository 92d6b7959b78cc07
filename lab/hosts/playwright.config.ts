import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../scripts/browser.mjs";

const { executablePath, args } = launchOptions();

export default defineConfig({
  testMatch: /hosts[\\/][^\\/]+\.spec\.ts/,
  outputDir: "../../test-results/hosts",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: {
      executablePath,
      args: [...args, "--host-resolver-rules=MAP plain.test 127.0.0.1"],
    },
  },
});
