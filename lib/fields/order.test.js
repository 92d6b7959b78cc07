import { expect, test } from "vitest";
import { inOrder, sameOrder, withOldPlaces } from "./order";

/** A field for each letter. */
const fields = (names) => new Map(Array.from(names, (name) => [name, [name]]));

test.each([
  ["abc", "abc", true],
  ["abc", "xaycz", true],
  ["abc", "", true],
  ["abc", "acb", false],
  ["abc", "cxa", false],
])("%s and %s are in the same order: %s", (a, b, isSame) => {
  expect(sameOrder(fields(a), fields(b))).toBe(isSame);
  expect(sameOrder(fields(b), fields(a))).toBe(isSame);
});

test.each([
  ["ad", "abcd", "abcd"],
  ["c", "ac", "ac"],
  ["ca", "abc", "cab"],
  ["an", "az", "azn"],
])("%s, after %s, has the places %s", (now, last, order) => {
  expect(withOldPlaces(fields(now), fields(last)).join("")).toBe(order);
});

test("fields that an order does not name go last, and names with no field are skipped", () => {
  expect([...inOrder(fields("abc"), "cxa").keys()].join("")).toBe("cab");
});
