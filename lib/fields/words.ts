// The words in a name, and in a value.
import { isText, leavesOf } from "./values";

/** `data.apiKey2` is "data api key". Rules about names match these, never letters inside one. */
export function wordsOfName(name: string): string {
  const spaced = name.replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4");
  return (spaced.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []).join(" ");
}

/** All the texts and numbers in a value. */
export const textsIn = (value: unknown): string[] =>
  leavesOf(value).flatMap((part) => (isText(part) || typeof part === "number" ? `${part}` : []));

/** Angle brackets are markup only in a text that has an end tag or a line break's. */
const withoutTags = (text: string): string =>
  /<(\/[a-z]|br)/.test(text) ? text.replace(/<\/?[a-z][^<>]*>/g, " ") : text;

/** In lower case, and without an editor's tags. Each emoji is a word. */
export function wordsIn(value: unknown): string[] {
  const text = textsIn(value).map(withoutTags).join(" ");
  return text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+|\p{So}/gu) ?? [];
}

/** The share of these words that a value has, from 0 to 1. A mask or a tag may split one. */
export function shareOf(words: readonly string[], value: unknown): number {
  const found = wordsIn(value);
  const whole = new Set(found);
  const letters = found.join("");
  const isThere = (word: string): boolean => whole.has(word) || letters.includes(word);
  return words.length === 0 ? 1 : words.filter(isThere).length / words.length;
}

/** Whether `value` has every word of `text`. It may have been formatted, moved or added to. */
export const hasWords = (value: unknown, text: unknown): boolean =>
  shareOf(wordsIn(text), value) === 1;
