// @vitest-environment jsdom
import { expect, test } from "vitest";
import { createModelSource } from "./source";

test("a write that changes nothing, as after a remount, hides no overwrite by the app", () => {
  let values = { session: 9 };
  const saved = new Map([["session", 1]]);
  const source = createModelSource(
    { get: () => values, set: () => {}, subscribe: () => () => {} },
    { saved: () => saved, exclude: () => [], include: () => [], countsScripts: () => false },
  );
  const stop = source.watch(document.createElement("form"));
  const overwritten = [];
  source.subscribe(({ type, names }) => type === "overwrite" && overwritten.push(...names));
  source.write(source.read());
  values = { session: 4 };
  stop();
  expect(overwritten).toEqual(["session"]);
});
