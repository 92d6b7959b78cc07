import { expect, test } from "vitest";
import { carries, keepsWords, showsTyping } from "./words";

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

test.each([
  ["High tide", "<p>High <b>tide</b></p>", true],
  ["1234", "1,234", true],
  [[{ town: "Oslo" }, { town: "Bergen" }], [{ town: "Bergen" }, { town: "Oslo" }], true],
  ["one", "someone else", false],
  ["High tide", "High", false],
  ["The tide is high. Is the tide high?", "The tide is high, they say.", false],
  ["कल", "काल", false],
  ["", "Anything", false],
])("the words of %j are kept in %j: %s", (before, after, isKept) => {
  expect(keepsWords(after, before)).toBe(isKept);
});

test.each([
  ["5551234", "(555) 123-4", true],
  ["0.012", "0.12", true],
  ["Osl", "Oslo, Norway", true],
  ["A long thought", "", false],
  ["A long thought", "Saved", false],
])("typing %j shows as %j: %s", (typed, shown, isShown) => {
  expect(showsTyping(shown, typed)).toBe(isShown);
});
