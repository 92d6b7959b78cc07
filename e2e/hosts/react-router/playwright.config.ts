import { defineConfig } from "@playwright/test";
import shared from "../../../playwright.config";

const port = Number(process.env.PORT ?? 3190);

export default defineConfig({
  ...shared,
  projects: [{ name: "react-router" }],
  testDir: "../..",
  testIgnore: "**/node_modules/**",
  testMatch: ["scenarios/portable.spec.ts", "hosts/react-router/*.spec.ts"],
  use: { ...shared.use, baseURL: `http://localhost:${port}` },
  webServer: { command: `npm start -- --port ${port}`, port },
});
