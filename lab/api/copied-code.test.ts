import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";

const copied = ["lib/navigation", "lib/drafts", "lib/forms", "lib/portable-router", "components"];

test("the code that people copy type-checks for ES2017, the target of a new Next app", () => {
  const config = {
    extends: "../tsconfig.json",
    compilerOptions: { target: "ES2017", incremental: false, types: ["node", "next"] },
    include: copied.map((folder) => `../${folder}`),
  };
  mkdirSync(".data", { recursive: true });
  writeFileSync(".data/tsconfig.copied.json", JSON.stringify(config));
  const { stdout, status } = spawnSync("npx tsc -p .data/tsconfig.copied.json", {
    shell: true,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
