// The words in a name, and in a value.
import { isPlain, isText } from "./data";

/** `data.apiKey2` is "data api key". Rules about names match these, never letters inside one. */
export function wordsOfName(name: string): string {
  const spaced = name.replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4");
  return (spaced.toLowerCase().match(/\p{L}+/gu) ?? []).join(" ");
}

function textsIn(value: unknown): string[] {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).flatMap(textsIn);
  return isText(value) || typeof value === "number" ? [String(value)] : [];
}

/** All the texts and numbers in a value, as one text. */
export const textIn = (value: unknown): string => textsIn(value).join(" ");

const wordsIn = (value: unknown): string[] =>
  textIn(value)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

const lettersIn = (value: unknown): string => wordsIn(value).join("");

/** Whether `after` has each text of `before`, word after word. It may have been formatted or added to. */
export function keepsWords(after: unknown, before: unknown): boolean {
  const [letters, words] = [lettersIn(before), wordsIn(after)];
  function isThere(text: string): boolean {
    let next = 0;
    return wordsIn(text).every((word) => {
      next = words.indexOf(word, next) + 1;
      return next > 0;
    });
  }
  return letters !== "" && (letters === words.join("") || textsIn(before).every(isThere));
}

/** Whether the edit from `saved` to `before` is still in `after`. A deletion is not, once its words are back. */
export function keepsEdit(saved: unknown, before: unknown, after: unknown): boolean {
  if (!keepsWords(after, before)) return false;
  const isBack = keepsWords(saved, before) && keepsWords(after, saved);
  return !isBack || lettersIn(after) === lettersIn(before);
}

/** Whether other fields have taken over each text of a value: whole, or as words that they lacked. */
export function isTakenOver(value: unknown, others: { before: unknown; now: unknown }[]): boolean {
  const texts = textsIn(value).filter(lettersIn);
  function isThere(text: string): boolean {
    const letters = lettersIn(text);
    return others.some(
      ({ before, now }) =>
        textsIn(now).some((other) => lettersIn(other) === letters) ||
        (keepsWords(now, text) && !keepsWords(before, text)),
    );
  }
  return texts.length > 0 && texts.every(isThere);
}

/** Whether a field shows what was just typed. A mask adds marks and a zero, and a limit drops a letter. */
export function showsTyping(shown: string, typed: string): boolean {
  return shown.includes(typed) || Math.abs(lettersIn(shown).length - lettersIn(typed).length) <= 2;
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
