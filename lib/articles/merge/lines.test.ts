import fc from "fast-check";
import { expect, test } from "vitest";
import { isOverlap, mergeLines } from "./lines";

/** Each character is a line, and `_` a blank one. An overlap comes out as `[mine|theirs]`. */
function merge(base, mine, theirs) {
  const split = (text) => [...text].map((line) => line.replace("_", ""));
  const join = (lines) => lines.map((line) => line || "_").join("");
  return mergeLines({ base: split(base), mine: split(mine), theirs: split(theirs) })
    .map((part) => (isOverlap(part) ? `[${join(part.mine)}|${join(part.theirs)}]` : join(part)))
    .join("");
}

test.each([
  ["the first line and the last", "abc", "Abc", "abC", "AbC"],
  ["neighbouring lines", "abc", "Abc", "aBc", "ABc"],
  ["alternate lines", "abcd", "AbCd", "aBcD", "ABCD"],
  ["paragraphs between blank lines", "a_b_c", "A_b_c", "a_B_c", "A_B_c"],
  ["the last line, and a new one below it", "a_b", "a_B", "a_b_x", "a_B_x"],
  ["a line, and the removal of the next", "abc", "Abc", "ac", "Ac"],
  ["a line, and a move of another", "abcde", "abCde", "bcdea", "bCdea"],
  ["one line in the same way", "abc", "aBc", "aBc", "aBc"],
  ["one line in two ways", "abcde", "Abxde", "abydE", "Ab[x|y]dE"],
  ["lines in two ways, and each a neighbour", "abcd", "Awxd", "ayzD", "A[wx|yz]D"],
  ["one line in the same way, and one of them its neighbour", "ab", "Ab", "AB", "AB"],
  ["a line that the other removes", "abc", "aBc", "ac", "a[B|]c"],
  ["the end, each adding a line", "a", "ax", "ay", "a[x|y]"],
  ["an empty text", "_", "x", "y", "[x|y]"],
  ["a place where both add one line", "abc", "abxc", "aBxc", "a[bx|Bx]c"],
])("two writers change %s", (_, base, mine, theirs, merged) => {
  expect(merge(base, mine, theirs)).toBe(merged);
});

// Blank and repeated lines are what makes texts hard to line up.
const repeated = fc.constantFrom("", "", "* * *", "__proto__");
const linesBy = (author) =>
  fc.oneof(
    repeated,
    fc.nat(30).map((n) => `${author} ${n}`),
  );
const editsBy = (author) =>
  fc.array(
    fc.record({
      at: fc.nat(),
      removes: fc.nat(2),
      adds: fc.array(linesBy(author), { maxLength: 3 }),
      movesTo: fc.option(fc.nat(), { freq: 2 }),
    }),
    { maxLength: 4 },
  );

function edited(base, edits) {
  const lines = [...base];
  for (const { at, removes, adds, movesTo } of edits) {
    const removed = lines.splice(at % (lines.length + 1), removes, ...adds);
    if (movesTo !== null) lines.splice(movesTo % (lines.length + 1), 0, ...removed);
  }
  return lines;
}

const versions = fc
  .tuple(fc.array(linesBy("base"), { maxLength: 25, size: "max" }), editsBy("me"), editsBy("they"))
  .map(([base, mine, theirs]) => ({
    base,
    mine: edited(base, mine),
    theirs: edited(base, theirs),
  }));
const taking = (side, parts) => parts.flatMap((part) => (isOverlap(part) ? part[side] : part));
const by = (author, lines) => lines.filter((line) => line.startsWith(author));
const holds = (check) => fc.assert(fc.property(versions, check), { seed: 1, numRuns: 5000 });

test("no line that only one side added is lost, repeated or put out of order", () => {
  holds((lines) => {
    const parts = mergeLines(lines);
    expect(by("me", taking("mine", parts))).toEqual(by("me", lines.mine));
    expect(by("they", taking("theirs", parts))).toEqual(by("they", lines.theirs));
  });
});

test("a line that both kept is merged or shown, and one that both removed does not come back", () => {
  holds(({ base, mine, theirs }) => {
    const parts = mergeLines({ base, mine, theirs });
    const merged = [...taking("mine", parts), ...taking("theirs", parts)];
    const once = (line, lines) => lines.filter((other) => other === line).length === 1;
    for (const line of by("base", base).filter((line) => once(line, base))) {
      const kept = mine.includes(line);
      if (kept === theirs.includes(line)) expect(merged.includes(line), line).toBe(kept);
    }
  });
});

test("edits of different paragraphs never overlap, with or without blank lines between", () => {
  const owners = fc.array(fc.constantFrom("mine", "theirs", "nobody"), { maxLength: 40 });
  fc.assert(
    fc.property(owners, fc.constantFrom("\n", "\n\n"), (paragraphs, gap) => {
      const text = (...editors) =>
        paragraphs
          .map((owner, index) => `${index}${editors.includes(owner) ? " edited" : ""}`)
          .join(gap)
          .split("\n");
      const parts = mergeLines({ base: text(), mine: text("mine"), theirs: text("theirs") });
      expect(parts.flat()).toEqual(text("mine", "theirs"));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
