import { diffArrays } from "diff";

/** A run of a text, and whether the other text lacks it. */
export interface Run {
  text: string;
  differs: boolean;
}

// Past these, marks would take long to find and help nobody.
const lengthLimit = 20_000;
const changedWordsLimit = 400;

/** A Chinese or Japanese character, a word, white space, or a run of punctuation and emoji. */
const unspaced = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]";
const wordPattern = new RegExp(
  `${unspaced}\\p{M}*|(?:(?!${unspaced})[\\p{L}\\p{N}]\\p{M}*)+|\\s+|[^\\s\\p{L}\\p{N}]+`,
  "gu",
);

function wordsOf(text: string): string[] {
  return text.match(wordPattern) ?? [];
}

/** Joins runs of a kind. A space between two differences is part of them. */
function joinRuns(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const [index, run] of runs.entries()) {
    const last = joined.at(-1);
    const isBridge = run.text === " " && last?.differs && runs[index + 1]?.differs;
    if (last && (last.differs === run.differs || isBridge)) last.text += run.text;
    else joined.push(run);
  }
  return joined;
}

/** Both texts as runs, with the differing words marked. Very long or unlike ones get no marks. */
export function markDifferences(mine: string, theirs: string): { mine: Run[]; theirs: Run[] } {
  const changes =
    mine.length + theirs.length <= lengthLimit &&
    diffArrays(wordsOf(mine), wordsOf(theirs), { maxEditLength: changedWordsLimit });
  if (!changes) {
    return { mine: [{ text: mine, differs: false }], theirs: [{ text: theirs, differs: false }] };
  }
  const without = (other: "added" | "removed"): Run[] =>
    joinRuns(
      changes
        .filter((change) => !change[other])
        .map(({ value, added, removed }) => ({ text: value.join(""), differs: added || removed })),
    );
  return { mine: without("added"), theirs: without("removed") };
}
