import { expect, test } from "vitest";
import { readProgress } from "./progress";
import { baseOf } from "./saver";

const article = { id: 7, version: 3, title: "Tides", body: "Now", status: "draft", tags: [] };
const older = baseOf({ ...article, version: 2, body: "Then" });

test("a draft's base text and picks come back", () => {
  const data = { base: older, picks: { a: "both", b: { typed: "Ours" } } };
  expect(readProgress({ version: 2, data }, 7, article)).toEqual(data);
});

test("a draft with only a version has a base text while that version is the stored one", () => {
  expect(readProgress({ version: 3 }, 7, article).base).toEqual(baseOf(article));
  expect(readProgress({ version: 2 }, 7, article).base).toEqual({ target: older.target });
});

test("a damaged base text or pick is left out, and the version still holds", () => {
  const data = { base: { target: null, fields: { body: 1 } }, picks: { a: "neither", b: null } };
  expect(readProgress({ version: 2, data }, 7, article)).toEqual({
    base: { target: older.target },
    picks: {},
  });
});

test("a new article's draft goes on with the article that it made, and an orphan starts anew", () => {
  for (const base of [older, { target: { creationKey: "some-key" } }]) {
    expect(readProgress({ data: { base } }, undefined, undefined).base).toEqual(base);
  }
  expect(readProgress({ version: 2, data: { base: older } }, 7, undefined).base).toBeUndefined();
});
