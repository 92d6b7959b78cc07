/** The stretch in which a text differs from another, with some of what is around it. */
export interface Excerpt {
  lead: string;
  changed: string;
  tail: string;
}

/** In characters: how much is shown on each side of a change, and of the change itself. */
const around = 60;
const longestChange = 4000;
/** A mark is widened to whole words, unless the script has no spaces or the word is endless. */
const longestWord = 24;

/** Whether a cut before this place would split a character: a surrogate pair, an accent, an emoji. */
function splitsCharacter(text: string, at: number): boolean {
  const pair = /^[\ud800-\udbff][\udc00-\udfff]/.test(text.slice(at - 1, at + 1));
  const joined = /^(\p{M}|\p{Emoji_Modifier}|\u200d)/u.test(text.slice(at, at + 2));
  return at > 0 && (pair || joined || text[at - 1] === "\u200d");
}

function splitsWord(text: string, at: number): boolean {
  return at > 0 && /^\S\S$/.test(text.slice(at - 1, at + 1));
}

/** The first of `length`, `length - 1`, … that suits both texts, preferably between words. */
function cleanLength(
  length: number,
  splits: (test: typeof splitsWord, length: number) => boolean,
): number {
  for (const test of [splitsWord, splitsCharacter]) {
    for (let shorter = length; shorter >= Math.max(0, length - longestWord); shorter--) {
      if (!splits(test, shorter)) return shorter;
    }
  }
  return length;
}

function beginning(text: string, length: number): string {
  return text.slice(
    0,
    cleanLength(length, (test, kept) => test(text, kept)),
  );
}

function ending(text: string, length: number): string {
  const kept = cleanLength(length, (test, kept) => test(text, text.length - kept));
  return text.slice(text.length - kept);
}

function excerpt(text: string, sameStart: number, sameEnd: number): Excerpt {
  const lead = text.slice(0, sameStart);
  const changed = text.slice(sameStart, text.length - sameEnd);
  const tail = text.slice(text.length - sameEnd);
  const half = longestChange / 2;
  return {
    lead: lead.length > around ? `…${ending(lead, around)}` : lead,
    changed:
      changed.length > longestChange
        ? `${beginning(changed, half)}\n…\n${ending(changed, half)}`
        : changed,
    tail: tail.length > around ? `${beginning(tail, around)}…` : tail,
  };
}

/** Two versions of a text, cut down so that an edit deep inside a long one is seen at once. */
export function excerpts(before: string, after: string): [Excerpt, Excerpt] {
  const texts = [before, after];
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  start = cleanLength(start, (test, at) => texts.some((text) => test(text, at)));
  let end = 0;
  while (end < shortest - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  end = cleanLength(end, (test, at) => texts.some((text) => test(text, text.length - at)));
  return [excerpt(before, start, end), excerpt(after, start, end)];
}
