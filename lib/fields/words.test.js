import { expect, test } from "vitest";
import { carries } from "./words";

test.each([
  ["1,234.50", "1234.5", true],
  ["January 12, 2027", "2027-01-12", true],
  ["Oslo", '{"city":"Oslo"}', true],
  ["12", "36", false],
  ["hello world", "hello-world", false],
  ["Top 10 tips", "top-10-tips", false],
])("an input with %j beside a hidden %j is one field: %s", (typed, hidden, isOne) => {
  expect(carries(hidden, typed, false)).toBe(isOne);
});

test.each([
  ["One & two\nthree", "<p>One &amp; <b>two</b></p><p>three</p>", true],
  ["One two", "<p>One</p>", false],
  ["One", "dessert", false],
])("an editor with %j beside a hidden %j is one field: %s", (typed, hidden, isOne) => {
  expect(carries(hidden, typed, true)).toBe(isOne);
});
