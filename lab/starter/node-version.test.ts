import { existsSync, readFileSync } from "node:fs";
import { subset } from "semver";
import { expect, test } from "vitest";
import { engines } from "../../package.json";

// The second is its name in a copy from `npm pack`.
const lockfileName = ["package-lock.json", "npm-shrinkwrap.json"].find(existsSync);
const lockfile = JSON.parse(readFileSync(lockfileName, "utf8"));

test("every package that is always installed runs on every Node that we allow", () => {
  const needs = Object.entries(lockfile.packages)
    .filter(([, locked]) => locked.engines?.node && !locked.optional)
    .map(([path, locked]) => ({ path, node: locked.engines.node }));
  expect(needs.length).toBeGreaterThan(1);
  expect(needs.filter(({ node }) => !subset(engines.node, node))).toEqual([]);
});
