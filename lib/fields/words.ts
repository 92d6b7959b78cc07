// The words in a name, and in a value.
import { isPlain, isText } from "./data";

/** `data.apiKey2` is "data api key". Rules about names match these, never letters inside one. */
export function wordsOfName(name: string): string {
  const spaced = name.replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4");
  return (spaced.toLowerCase().match(/\p{L}+/gu) ?? []).join(" ");
}

/** All the texts and numbers in a value, as one text. */
export function textIn(value: unknown): string {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).map(textIn).join(" ");
  return isText(value) || typeof value === "number" ? String(value) : "";
}

const wordsIn = (value: unknown): string[] =>
  textIn(value)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether `after` still has the words of `before`, which may have been formatted, moved or added to. */
export function keepsWords(after: unknown, before: unknown): boolean {
  const [old, now] = [wordsIn(before), wordsIn(after)];
  const kept = new Set(now);
  return old.length > 0 && (old.every((word) => kept.has(word)) || old.join("") === now.join(""));
}

/** Whether a field shows what was just typed. A mask adds marks and a zero, and a limit drops a letter. */
export function showsTyping(shown: string, typed: string): boolean {
  const letters = (text: string): number => wordsIn(text).join("").length;
  return shown.includes(typed) || Math.abs(letters(shown) - letters(typed)) <= 2;
}

const numberOrDate = /^[\d\s.,:+\-/TZ]*$/;

/**
 * Whether a value has what the user typed into an input or an editor, in whatever format. That
 * tells a widget's own value from a slug, a total or the record's id.
 */
export function carries(value: string, typed: string, isEditor: boolean): boolean {
  if (isEditor) {
    // The two ends, as the value may follow only after a pause.
    const ends = [wordsIn(typed.slice(0, 200))[0], wordsIn(typed.slice(-200)).at(-1)];
    const text = value.toLowerCase();
    return ends.every((word) => text.includes(word ?? typed));
  }
  const numbers = typed.match(/\d+/g);
  if (!numbers || !numberOrDate.test(value)) return value.includes(typed);
  const digits = value.replace(/\D/g, "");
  return numbers.every((number) => digits.includes(number.replace(/^0+|0+$/g, "")));
}
