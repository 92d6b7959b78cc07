// What the full-text index holds. The index is stored: a change here needs a migration that
// builds it again.
import type { ArticleContent } from "./article";
import { splitTags } from "./fields";

/** Accents, Hebrew and Arabic vowel points, and invisible characters. Indic vowel signs stay. */
const ignored =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|\u0640|\p{Default_Ignorable_Code_Point}/gu;

/** Letters that Unicode does not take apart into a base and an accent. */
const plainLetters: Record<string, string> = {
  æ: "ae",
  ð: "d",
  đ: "d",
  ħ: "h",
  ł: "l",
  ø: "o",
  œ: "oe",
  ς: "σ",
};

/** The text without letter case and accents. The trip through upper case turns ß into ss. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(ignored, "")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/[æðđħłøœς]/g, (letter) => plainLetters[letter] ?? letter)
    .normalize();
}

/** Scripts with no spaces between words: each letter is a term, and a search is a phrase. */
const unspaced = ["Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{sc=${script}}`)
  .join("");
const symbol = "[\\p{S}%_#&@*\\\\]";
const termPattern = new RegExp(
  `[${unspaced}]|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+|${symbol}`,
  "gu",
);
const symbolPattern = new RegExp(`^${symbol}$`, "u");

/** A term that no word can equal or begin, and that means nothing to FTS5's query syntax. */
function marker(kind: "symbol" | "status" | "tag", value: string): string {
  return `§${kind}${Buffer.from(value).toString("hex")}§`;
}

function terms(text: string): string[] {
  const found = fold(text).match(termPattern) ?? [];
  return found.map((term) => (symbolPattern.test(term) ? marker("symbol", term) : term));
}

/** A libSQL server refuses a value of more than 5,000,000 bytes. */
const entryBytes = 4_900_000;

/**
 * Terms can take far more room than their text: 19 bytes for one emoji. An entry that is too long
 * lists each term once, so that all can be found, and then as much of the running text as fits.
 */
function fitEntry(all: string[]): string {
  const running = all.join(" ");
  if (Buffer.byteLength(running) <= entryBytes) return running;
  const abridged = `${[...new Set(all)].join(" ")} ${running}`;
  const { read } = new TextEncoder().encodeInto(abridged, new Uint8Array(entryBytes));
  return abridged.slice(0, read);
}

/** An article's entry in the index. Status and tags are terms too, so one lookup does it all. */
export function indexText({ title, body, status, tags }: ArticleContent): string {
  return fitEntry([
    ...terms(`${title}\n${tags.join("\n")}`),
    marker("status", status),
    ...tags.map((tag) => marker("tag", tag)),
    ...terms(body),
  ]);
}

/**
 * Spaces and punctuation, except what is searched for as a symbol, an apostrophe, and the point or
 * comma in a number. Those hold "it's" and "3.14" together.
 */
const betweenWords = new RegExp(`(?!${symbol}|['’]|(?<=\\d)[.,]\\d)[\\s\\p{P}\\p{Cc}]`, "u");

/** The phrases that one run of text without spaces asks for. */
function phrasesOf(run: string): string[] {
  const phrases = fold(run)
    .split(betweenWords)
    .map((word) => terms(word).join(" "))
    .flatMap((phrase) => (phrase ? `"${phrase}"*` : []));
  // Tags are shown with a "#", which is not in the index. A marker without its end is a prefix.
  const [tag] = /^[#＃]/.test(run) ? splitTags(run.slice(1)) : [];
  return tag ? [`(${phrases.join(" AND ")} OR "${marker("tag", tag).slice(0, -1)}"*)`] : phrases;
}

/** The FTS5 query for a search and its filters. Empty when they narrow nothing. */
export function matchExpression(search: string, status: string | null, tag: string | null): string {
  const phrases = [...new Set(search.split(/\p{White_Space}+/u).flatMap(phrasesOf))];
  // Punctuation alone is not in the index. The empty phrase matches nothing.
  if (phrases.length === 0 && search.trim()) return '""';
  if (status) phrases.push(`"${marker("status", status)}"`);
  if (tag) phrases.push(`"${marker("tag", tag)}"`);
  return phrases.join(" AND ");
}
