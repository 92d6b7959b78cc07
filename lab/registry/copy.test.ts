import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { copyItems } from "./copy.mjs";

let app = "";
const read = (path) => readFileSync(join(app, path), "utf8");
const files = () =>
  readdirSync(app, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.\w+$/.test(path));

function write(path) {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  writeFileSync(join(app, path), "mine");
}

beforeEach(() => {
  app = mkdtempSync(join(tmpdir(), "copy-"));
  write("package.json");
  write("src/app/page.tsx");
  return () => rmSync(app, { recursive: true });
});

test("a copy keeps to its folder, brings no test, needs no alias, and names its own place", () => {
  const copied = copyItems(join(app, "src/guard"), ["guarded-form", "progress-bar"]);
  expect(copied).toEqual({ library: "./guard/lib", packages: ["nprogress", "@types/nprogress"] });
  const added = files().filter((path) => read(path) !== "mine");
  expect(added).toContain("src/guard/components/ui/button.tsx");
  expect(added.filter((path) => !path.startsWith("src/guard/") || /\.test\./.test(path))).toEqual(
    [],
  );
  expect(added.filter((path) => /^(import|export|\}).* "@\//m.test(read(path)))).toEqual([]);
  expect(read("src/guard/lib/navigation/next/set-up.ts")).toContain(
    'from "./guard/lib/navigation/instrumentation"',
  );
});

test("a second item joins the first", () => {
  copyItems(join(app, "src/guard"), ["navigation"]);
  copyItems(join(app, "src/guard"), ["leave-dialog"]);
  expect(files()).toContain("src/guard/components/leave-dialog.tsx");
});

test.each(["components/ui/button.tsx", "lib/forms/types.ts", "lib/navigation.ts"])(
  "the app's own %s stops the copy, and is named",
  (path) => {
    write(`src/${path}`);
    expect(() => copyItems(join(app, "src"), ["guarded-form"])).toThrow(path);
    expect(files().map(read)).toEqual(["mine", "mine", "mine"]);
  },
);

test.each([
  ["src/guard", ["form"], 'There is no "form". The items are: navigation,'],
  ["src/guard", [], "Name a folder and an item"],
  ["guard", ["navigation"], "is not beside an `app` folder"],
])("%s with %j is refused, with the cause", (folder, names, message) => {
  expect(() => copyItems(join(app, folder), names)).toThrow(message);
  expect(files()).toHaveLength(2);
});
