import { expect, test } from "vitest";
import { bundles, measure } from "./sizes.mjs";

test.each(bundles)("$name: at most $limit bytes", async ({ source, limit }) => {
  expect((await measure(source)).bytes).toBeLessThanOrEqual(limit);
});

test("an app that imports only the guard gets no events, history or dialog code", async () => {
  const [guard, , all] = await Promise.all(bundles.map(({ source }) => measure(source)));
  for (const mark of ["onComplete", "navigation.v1.state", "AbortError", "saveAndLeave"]) {
    expect(all.code).toContain(mark);
    expect(guard.code).not.toContain(mark);
  }
});

test("a production build has the inspector only if the app asks for it", async () => {
  const from = (path) => measure(`export * from "./components/${path}";`);
  const [plain, asked] = await Promise.all(
    ["guard-inspector", "guard-inspector/production"].map(from),
  );
  for (const mark of ["Drafts in storage", "guarded-draft:", "askedAbout", "addEventListener"]) {
    expect(asked.code).toContain(mark);
    expect(plain.code).not.toContain(mark);
  }
});
