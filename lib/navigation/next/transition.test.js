import { afterEach, expect, test, vi } from "vitest";
import { Transition } from "./transition";

afterEach(() => vi.unstubAllGlobals());

test("a transition is taken back to the page on screen, not to an entry that is passed through", async () => {
  const written = [];
  vi.stubGlobal("window", { event: { type: "popstate" } });
  vi.stubGlobal("location", { href: "/form" });
  vi.stubGlobal("history", { replaceState: (_state, _title, href) => written.push(href) });
  const position = { isMidTraversal: false, lendOriginalState() {} };
  function moveTo(href) {
    location.href = href;
    position.isMidTraversal = href !== "/form";
  }
  const transition = new Transition(position, { returnToShown: async () => moveTo("/form") });
  transition.started({}, {});

  const first = transition.takeBack();
  // Back, while the first waits for `popstate` to end.
  moveTo("/list");
  await first;
  expect(written).toEqual([]);

  await transition.takeBack();
  expect(written).toEqual(["/form"]);
  expect(transition.attempt).toBeUndefined();
});
