// Guesses whose a change is. A wrong guess costs a needless question or offer: see `changed` in ledger.ts.
import {
  closest,
  hasParts,
  isEmpty,
  isNative,
  isText,
  isUnnamed,
  lettersIn,
  mapParts,
  matches,
  same,
  shareOf,
  textsIn,
  wordsIn,
} from "@/lib/fields";
import type { Act } from "./acts";
import type { Author, Edit } from "./ledger";

export interface Difference {
  name: string;
  from: unknown;
  to: unknown;
  /** The field's live edit. */
  edit: Edit | undefined;
}

export interface Circumstances {
  /** What the user is doing. `outside` is a click or Escape anywhere but in the form. */
  doing: Act["kind"] | "outside" | undefined;
  /** An earlier act may still change the form, as an upload does. */
  isAwaited: boolean;
  /** The app has brought a record. */
  isRecord: boolean;
}

/** Whether an edited field is back where it began, or empty. */
export const isUndone = ({ to, edit }: Difference): boolean =>
  edit !== undefined && (isEmpty(to) || same(to, edit.base));

/** The author of a change that was not typed into its field. */
export function authorOf(
  change: Difference,
  { doing, isAwaited, isRecord }: Circumstances,
): Author {
  if (isRecord) return "app";
  const isPressed = doing === "press" || doing === "typing";
  // A field with no name may be anything, such as a count of characters, until it is used.
  if (!change.edit && isUnnamed(change.name)) return "app";
  if (isPressed) return "act";
  // A field may format its text as it loses the focus, and Cancel may lie outside the form.
  const cancels = doing === "outside" || doing === "cancel";
  if (change.edit && doing) return isUndone(change) && !cancels ? "app" : "act";
  return isAwaited || doing === "outside" ? "late" : "app";
}

/** Whether what an act starts may change the form much later: an upload, or a row that glides home. */
export function mayEndLater({ event: { type }, target, kind }: Act): boolean {
  if (type === "drop" || type === "paste" || matches(target, "[type=file]")) return true;
  if (type === "pointermove") return closest(target, "[role=button], [role=slider]") !== null;
  const button = closest(target, "[type=button], [role=button], [role=menuitem], [role=option]");
  return type === "click" && kind === "press" && button !== null;
}

/** Whether a value has the text of an input or an editor. That tells a widget's own from a slug. */
export function carries(value: unknown, field: Element, text: string): boolean {
  if (value === text) return true;
  if (text === "") return isEmpty(value) || !isNative(field);
  if (isNative(field)) return textsIn(value).some((part) => part.includes(text));
  // An editor's value has markup among its words, and may be long.
  const lastWords = wordsIn(text.slice(-200));
  return shareOf(lastWords, textsIn(value).join(" ").slice(-20_000)) > 0.5;
}

/** Whether a value has this file, at any depth. */
export function hasFile(value: unknown, file: unknown): boolean {
  if (value instanceof File) return same(value, file);
  return hasParts(value) && Object.values(value).some((part) => hasFile(part, file));
}

/** Whether an input shows what a key has left in it. A mask may have added marks, or refused the key. */
export function showsKey(shown: string, before: string, text: string): boolean {
  const plain = (one: string): string => lettersIn(one).replace(/^0+/, "");
  const isRefused = shown === before && text.length <= before.length + 1;
  return shown.includes(text) || isRefused || plain(shown) === plain(text);
}

/** A field's value, with the text that one of its inputs had replaced by another. */
export function withText(value: unknown, before: string, text: string): unknown {
  if (!hasParts(value)) return same(value, before) || !isText(value) ? text : value;
  if (Array.isArray(value) && value.length === 0) return [text];
  let isFound = false;
  function replace(part: unknown): unknown {
    if (hasParts(part)) return mapParts(part, replace);
    if (isFound || part !== before) return part;
    isFound = true;
    return text;
  }
  return replace(value);
}
