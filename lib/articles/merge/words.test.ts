import fc from "fast-check";
import { expect, test } from "vitest";
import { markDifferences } from "./words";

const marked = (runs) => runs.map(({ text, differs }) => (differs ? `[${text}]` : text)).join("");
const plain = (text) => text.replace(/[[\]]/g, "");

test.each([
  ["Low tide at [six].", "Low tide at [seven]."],
  ["A [very calm] sea", "A [rather rough] sea"],
  ["Ёлка в [Москве]", "Ёлка в [Минске]"],
  ["[東]京の本屋", "[北]京の本屋"],
  ["Crew: [👩‍🚀]", "Crew: [👩‍🔧]"],
  ["[Gone]", ""],
])("%s and %s are marked by whole words", (mine, theirs) => {
  const runs = markDifferences(plain(mine), plain(theirs));
  expect([marked(runs.mine), marked(runs.theirs)]).toEqual([mine, theirs]);
});

test("marking keeps every character, also of texts too long or unlike to be marked", () => {
  const text = fc.string({ unit: "binary", size: "medium" });
  const examples = [
    ["a ".repeat(20_000), "b"],
    ["a ".repeat(500), "b ".repeat(500)],
  ];
  fc.assert(
    fc.property(text, text, (mine, theirs) => {
      const runs = Object.values(markDifferences(mine, theirs));
      expect(runs.map((side) => side.map(({ text }) => text).join(""))).toEqual([mine, theirs]);
    }),
    { seed: 1, examples },
  );
});
