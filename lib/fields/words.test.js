import { expect, test } from "vitest";
import { hasWords } from "./words";

test.each([
  ["<p>Lentil <b>soup</b></p>", "<p>lentil soup</p>", true],
  ["**Lentil** soup, with bread", "Lentil soup", true],
  ["(030) 123-456", "030123456", true],
  ["Refund approved", "Refund not approved", false],
  ["Dear ,", "Dear <first name>,", false],
  ["Thanks", "Thanks 🎉", false],
])("%j has the words of %j: %s", (value, text, expected) => {
  expect(hasWords(value, text)).toBe(expected);
});
