import { afterEach, expect, test, vi } from "vitest";
import { submits, trackSave } from "./tracking";

/** Gives whether work has been tied to it. */
function submit(typed, isRunning = true) {
  const tie = vi.fn();
  submits.add({
    words: () => typed.map((text) => text.split(" ")),
    running: Number(isRunning),
    tie,
  });
  return () => tie.mock.calls.length > 0;
}
const track = (payload) => trackSave(Promise.resolve(), payload);

afterEach(() => submits.clear());

test.each([
  [{ note: { body: "<p>Lentil soup</p>" } }, true],
  [new URLSearchParams({ body: "lentil soup" }), true],
  [JSON.stringify({ body: "\nlentil\nsoup" }), true],
  [{ event: "form_submitted" }, false],
  [null, false],
  [undefined, true],
])("work with the payload %j belongs to a submit of “lentil soup”: %s", (payload, isTied) => {
  const tied = submit(["lentil soup"]);
  track(payload);
  expect(tied()).toBe(isTied);
});

test("of two submits, work goes to the one whose text it carries, and with no payload to neither", () => {
  const [soup, bread] = [submit(["lentil soup"]), submit(["rye bread"])];
  track();
  expect([soup(), bread()]).toEqual([false, false]);
  track({ title: "Lentil soup" });
  expect([soup(), bread()]).toEqual([true, false]);
});

test("a submit that has ended with no verdict gets only work that carries its text", () => {
  const tied = submit(["lentil soup"], false);
  track();
  expect(tied()).toBe(false);
  track(["Lentil soup"]);
  expect(tied()).toBe(true);
});

test("where nothing was typed, work goes by time", () => {
  const tied = submit([]);
  track({ isPublic: true });
  expect(tied()).toBe(true);
});

test("a builder that sends its request at each `then` sends one", async () => {
  submit(["soup"]);
  const then = vi.fn((resolve) => resolve("row"));
  expect(await trackSave({ then })).toBe("row");
  expect(then).toHaveBeenCalledOnce();
});
