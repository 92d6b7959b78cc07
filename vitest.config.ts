import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    // Tests in the folders that people copy are JavaScript, which `next build` does not type-check.
    include: [
      "{app,components,lib,scripts,lab}/**/*.test.{js,ts,tsx}",
      "docs/examples/*.{spec,test}.tsx",
    ],
    testTimeout: 60_000,
    // By default one core is left idle, which on two is half the machine.
    maxWorkers: "100%",
  },
});
