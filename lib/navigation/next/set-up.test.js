// @vitest-environment jsdom
import { expect, test, vi } from "vitest";

/** The library as a second install has it: the same code, with state of its own. */
async function loadCopy() {
  vi.resetModules();
  const { findSetUpProblem } = await import("./set-up");
  return () => findSetUpProblem()?.message;
}

test("a guard from a second copy says so, and does not ask for the hook that the app has", async () => {
  vi.stubGlobal("next", { appDir: true });
  const problemOfFirst = await loadCopy();
  expect(problemOfFirst()).toContain("export { onRouterTransitionStart }");

  await import("../instrumentation");
  const problemOfSecond = await loadCopy();
  expect(problemOfFirst()).toContain("<NavigationProvider>");
  expect(problemOfSecond()).toContain("two copies");
});
