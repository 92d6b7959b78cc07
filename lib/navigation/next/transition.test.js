import { afterEach, expect, test, vi } from "vitest";
import * as transition from "./transition";

vi.mock("../browser/position", () => ({
  isMidTraversal: () => location.href !== "/form",
  lendOriginalState() {},
}));
vi.mock("../browser/travel", () => ({
  async returnToShown() {
    location.href = "/form";
  },
}));

afterEach(() => vi.unstubAllGlobals());

test("a transition is taken back to the page on screen, not to an entry that is passed through", async () => {
  const written = [];
  vi.stubGlobal("window", { event: { type: "popstate" } });
  vi.stubGlobal("location", { href: "/form" });
  vi.stubGlobal("history", { replaceState: (_state, _title, href) => written.push(href) });
  transition.started({ attempt: {} });

  const first = transition.takeBack();
  // Back, while the first waits for `popstate` to end.
  location.href = "/list";
  await first;
  expect(written).toEqual([]);

  await transition.takeBack();
  expect(written).toEqual(["/form"]);
  expect(transition.inFlight).toBeUndefined();
});
