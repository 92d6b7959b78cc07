import { describe, expect, test } from "vitest";
import { registryItem } from "./build.mjs";
import { items } from "./items.mjs";

test.each([
  ["navigation", [], []],
  ["leave-dialog", [], []],
  ["leave-dialog-radix", ["@radix-ui/react-alert-dialog"], []],
  ["progress-bar", ["nprogress"], ["@types/nprogress"]],
  ["drafts", [], []],
  ["guarded-form", [], []],
])("the released item %s needs only the packages that it did", (name, packages, types) => {
  expect(registryItem(name)).toMatchObject({ dependencies: packages, devDependencies: types });
});

describe.each(Object.keys(items))("%s", (name) => {
  const { files, cssVars } = registryItem(name);

  test("brings no test, and nothing of the starter's own app", () => {
    expect(files).not.toEqual([]);
    expect(files.filter(({ path }) => /\.test\.|^app\/|^lib\/articles/.test(path))).toEqual([]);
  });

  test("brings each colour that it uses and a shadcn theme lacks", () => {
    const ours =
      /\b(?:bg|text|border|outline|ring|fill|stroke|decoration)-(brand|warning|success|page|surface|subtle|line|control|ink|danger)\b/g;
    const used = files.flatMap(({ content }) => [...content.matchAll(ours)].map(([, id]) => id));
    for (const scheme of ["light", "dark"]) {
      const lacking = used.filter((colour) => !cssVars?.[scheme][colour]);
      expect(lacking, scheme).toEqual([]);
    }
  });
});
