import { expect, test } from "vitest";
import { Batches, inOldPlaces } from "./order";

/** A field for each letter. */
const fields = (names) => new Map(Array.from(names, (name) => [name, [name]]));
const orderOf = (read) => [...read.keys()].join("");

test.each([
  ["ad", "bc", "abcd", "abcd"],
  ["c", "a", "abc", "ac"],
  ["ca", "b", "abc", "cab"],
  ["a", "z", "a", "az"],
])("%s shown and %s absent, after %s, read as %s", (shown, absent, last, order) => {
  expect(orderOf(inOldPlaces(fields(shown), fields(absent), fields(last)))).toBe(order);
});

test("a panel's fields come after those that were saved, and moving a row among them shows", () => {
  const batches = new Batches();
  expect(orderOf(batches.sort(fields("az"), []))).toBe("az");
  expect(orderOf(batches.sort(fields("abcz"), ["b", "c"]))).toBe("azbc");
  expect(orderOf(batches.sort(fields("acbz"), []))).toBe("azcb");
  expect(orderOf(batches.sort(fields("acnbz"), []))).toBe("azcnb");
});
