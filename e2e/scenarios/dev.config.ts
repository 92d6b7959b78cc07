// The demos' specs on `next dev`, where Strict Mode is on and React and Next report more errors.
import { defineConfig } from "@playwright/test";
import shared from "../../playwright.config";

const port = Number(process.env.PORT ?? 3191);

export default defineConfig({
  ...shared,
  testDir: "..",
  testMatch: ["scenarios/*.spec.ts", "workarounds/*.spec.ts"],
  grepInvert: /@production|without the Navigation API|ways-out.*\.spec/,
  projects: [{ name: "development" }],
  // A page is compiled when it is first asked for.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { ...shared.use, baseURL: `http://localhost:${port}` },
  webServer: {
    command: `npm run dev -- --port ${port}`,
    cwd: "../..",
    port,
    env: { DATABASE_URL: `file:.data/test-${port}/articles.db` },
  },
});
