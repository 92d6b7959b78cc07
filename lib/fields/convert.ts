// From one field's texts back to a value with the type of its default.

import { dateLike } from "./dates";
import { isRecord } from "./values";

/** What is known of a field, besides its texts. */
export interface Hints {
  /** The texts that it has for the default. They tell how a list or a date is written. */
  shown?: readonly string[];
  /** Whether it is an input that the user sees, which Restore can also set through the DOM. */
  isNative?: boolean;
  /** Whether each item of its list is known to have an input of its own. */
  isRepeated?: boolean;
}

const separators = [",", ";", "|"];

function parseJson(text: string, fallback: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return fallback;
  }
}

/** What stands between the items, if the field sends its list as one text. */
function separatorOf(text: string, like: unknown[], hints: Hints): string | undefined {
  const { shown = [], isNative, isRepeated } = hints;
  if (like.length > 1 && shown.length === 1) {
    return [...separators, ", ", "; ", " ", "\n"].find((mark) => like.join(mark) === shown[0]);
  }
  const items = like.map(String);
  if (isRepeated || shown.length > 1 || isNative || items.includes(text)) return undefined;
  // A list of one item or none shows no separator. A person would put a space after a comma.
  const marks = separators.filter((mark) => text.split(mark).every((item) => /^\S/.test(item)));
  const keepsAnItem = (mark: string) => text.split(mark).some((item) => items.includes(item));
  return marks.find(keepsAnItem) ?? marks.find((mark) => mark === ",");
}

function listLike(texts: readonly string[], like: unknown[], hints: Hints): unknown[] {
  const [text = "", second] = texts;
  const typed = (items: readonly string[]) =>
    items.map((item) => typedLike([item], like[0] ?? "", { isNative: hints.isNative }));
  if (second !== undefined) return typed(texts);
  // A widget sends one empty text for no items. An input that the user sees is an empty row.
  if (text === "") return hints.isNative ? typed(texts) : [];

  const isJson = hints.shown?.[0] === JSON.stringify(like) || (like.length > 0 && !hints.isNative);
  const parsed = isJson && parseJson(text, undefined);
  if (Array.isArray(parsed)) return parsed;
  const separator = separatorOf(text, like, hints);
  return typed(separator ? text.split(separator) : texts);
}

/** One field's texts, with the type of `like`. */
export function typedLike(texts: readonly string[], like: unknown, hints: Hints = {}): unknown {
  const [text = ""] = texts;
  if (Array.isArray(like)) return listLike(texts, like, hints);
  if (typeof like === "boolean") return texts.some((item) => !/^(|0|false|off)$/.test(item));
  if (typeof like === "string") return text;
  // A widget can be emptied only by having no default. A native input is emptied through the DOM,
  // so its value keeps its type, for the code that formats it.
  const isCleared = text === "" && !hints.isNative;
  if (isCleared && (typeof like === "number" || like instanceof Date)) return undefined;
  if (typeof like === "number") return Number.isNaN(Number(text)) ? like : Number(text);
  if (like instanceof Date) return dateLike(text, like, hints.shown?.[0] ?? text);
  if (isRecord(like)) return parseJson(text, like);
  if (texts.length > 1) return texts;
  return like === null && text === "" ? null : texts[0];
}
