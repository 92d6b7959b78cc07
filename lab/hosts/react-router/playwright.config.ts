import { defineConfig } from "@playwright/test";
import shared from "../../../playwright.config";

const port = Number(process.env.PORT ?? 3190);

export default defineConfig({
  ...shared,
  testDir: "../../..",
  projects: [
    { name: "react-router", testDir: "../../../e2e/scenarios", testMatch: "portable.spec.ts" },
    { name: "react-router", testDir: "." },
  ],
  use: { ...shared.use, baseURL: `http://localhost:${port}` },
  webServer: { command: `npm start -- --port ${port}`, port },
});
