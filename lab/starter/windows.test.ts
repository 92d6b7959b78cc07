// What would break a clone on Windows, checked on any system.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("no npm script needs a POSIX shell", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  const steps = Object.values(scripts).flatMap((script) => script.split(" && "));
  const programAndPlainWords = /^(node|npm|run-p|next|biome|tsc|vitest|playwright)( [\w./:=-]+)*$/;
  expect(steps.filter((step) => !programAndPlainWords.test(step))).toEqual([]);
});

test("Windows can hold every source file under its name", () => {
  const paths = ["app", "components", "docs", "lib", "scripts"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map(
      (path) => `${folder}/${path.replaceAll("\\", "/")}`,
    ),
  );
  const forbidden = /[<>:"|?*]|[. ](\/|$)|\/(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;
  expect(paths.filter((path) => forbidden.test(path))).toEqual([]);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
});
