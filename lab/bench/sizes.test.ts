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
