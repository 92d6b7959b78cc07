import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildRegistry } from "./build-registry.mjs";

test.each(Object.entries(buildRegistry()))("%s is up to date", (path, json) => {
  expect(readFileSync(path, "utf8") === json, "Run `npm run build:registry`.").toBe(true);
});
