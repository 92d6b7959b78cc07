import { expect, test } from "vitest";
import { excerpts } from "./excerpts";

const marked = (before, after) =>
  excerpts(before, after).map(({ lead, changed, tail }) => `${lead}[${changed}]${tail}`);

test.each([
  ["a word", "Low tide at six", "Low tide at seven", "Low tide at [six]", "Low tide at [seven]"],
  ["a letter", "a cat sat", "a cot sat", "a [cat] sat", "a [cot] sat"],
  ["an addition", "One", "One two", "One[]", "One[ two]"],
  ["a repetition", "ha ha", "ha ha ha", "ha ha[]", "ha ha[ ha]"],
  ["an empty field", "", "New", "[]", "[New]"],
  ["no difference", "Same", "Same", "Same[]", "Same[]"],
])("marks %s", (_, before, after, ...expected) => {
  expect(marked(before, after)).toEqual(expected);
});

test("an edit deep inside a long text comes with a few words on each side", () => {
  const filler = "word ".repeat(100_000);
  const [before, after] = marked(`${filler}old ${filler}`, `${filler}new ${filler}`);
  expect(before).toMatch(/^…(word ){10,12}\[old\]( word){10,12}…$/);
  expect(after).toBe(before.replace("old", "new"));
});

test("a huge change shows its beginning and its end", () => {
  const [, { changed }] = excerpts("", `first ${"word ".repeat(200_000)}last`);
  expect(changed).toMatch(/^first .*\n…\n.* last$/);
  expect(changed.length).toBeLessThan(4010);
});

test.each([
  ["a surrogate pair", "😀", "😁"],
  ["an accent", "e\u0301", "e\u0300"],
  ["a skin tone", "👍🏻", "👍🏿"],
  ["a joined emoji", "👩‍🚀", "👩‍🚒"],
])("in a script with no spaces, %s is not split", (_, one, other) => {
  const filler = "字".repeat(40);
  const changes = excerpts(filler + one + filler, filler + other + filler);
  expect(changes.map(({ changed }) => changed)).toEqual([one, other]);
});
