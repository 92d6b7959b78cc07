import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

const port = Number(process.env.PORT ?? 3100);

/** The other suites of lab/ have a config and packages of their own. */
const folders = ["e2e", "lab/forms", "lab/walk"];
/** What `npm run test:long` runs, and `npm test` does not. Each matches a test's file or tag. */
const long = [
  // Slow by nature, or a repeat without the Navigation API.
  /@long/,
  /\b(walk|workarounds)[\\/]/,
  /\barticles[\\/](appearance|hosting)\./,
  /\bforms[\\/]widgets[\\/]/,
  // Journeys through rules that have unit tests in lib/articles and lib/drafts.
  /\barticles[\\/](listing|merging|text|draft-forms)\./,
  // The demo pages, but for the one that takes the guard through every kind of navigation.
  /\bscenarios[\\/](?!ways-out)[\w-]+\.spec/,
];

export default defineConfig({
  testDir: "e2e",
  projects: folders.flatMap((testDir) => [
    { name: "quick", testDir, grepInvert: long },
    { name: "long", testDir, grep: long },
  ]),
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: process.env.CI ? "dot" : "list",
  use: {
    baseURL: `http://localhost:${port}`,
    launchOptions: launchOptions(),
    // Otherwise the server compresses every script again for each test.
    extraHTTPHeaders: { "accept-encoding": "identity" },
  },
  webServer: {
    command: `node e2e/support/serve.mjs ${port}`,
    port,
    reuseExistingServer: Boolean(process.env.REUSE_SERVER),
  },
});
