// Guesses whose a change is. A wrong guess costs a needless question or offer: see `changed` in ledger.ts.
import {
  closest,
  hasParts,
  isEmpty,
  isNative,
  isText,
  isUnnamed,
  leavesOf,
  listOf,
  mapParts,
  matches,
  same,
  shareOf,
  textOf,
  textsIn,
  wordsIn,
} from "@/lib/fields";
import type { Act } from "./acts";
import type { Author, Change, Edit } from "./ledger";

/** A change with no author yet, and its field's live edit. */
export type Difference = Omit<Change, "by"> & { edit?: Edit };

/** What the user is doing. `outside` is a click or Escape anywhere but in the form. */
export type Doing = Act["kind"] | "outside" | undefined;

export function doingOf(act: Act | undefined, form: Element | undefined): Doing {
  if (!act || act.form === form) return act?.kind;
  const isClick = act.kind === "press" && act.event.type === "click";
  return isClick || act.kind === "cancel" ? "outside" : undefined;
}

/** Whether an edited field is back where it began, or empty. */
export const isUndone = ({ to, edit }: Difference): boolean =>
  edit !== undefined && (isEmpty(to) || same(to, edit.base));

/** For a change that was not typed into its field. `isAwaited`: an earlier act may still end. */
export function authorOf(change: Difference, doing: Doing, isAwaited: boolean): Author {
  // A field with no name may be anything, such as a count of characters, until it is used.
  if (!change.edit && isUnnamed(change.name)) return "app";
  if (doing === "press" || doing === "typing") return "act";
  // A field may format its text as it loses the focus, and Cancel may lie outside the form.
  if (change.edit && doing) return doing === "look" && isUndone(change) ? "app" : "act";
  return isAwaited || doing === "outside" ? "late" : "app";
}

/** Whether what an act starts may change the form much later: an upload, or a row that glides home. */
export function mayEndLater({ event: { type }, target, kind }: Act): boolean {
  if (type === "drop" || type === "paste" || matches(target, "[type=file]")) return true;
  if (type === "pointermove") return closest(target, "[role=button], [role=slider]") !== null;
  const buttons = "[type=button], [role=button], [role=menuitem], [role=option]";
  return type === "click" && kind === "press" && closest(target, buttons) !== null;
}

/** Whether a value has the text of an input or an editor. That tells a widget's own from a slug. */
export function carries(value: unknown, field: Element, text: string = textOf(field)): boolean {
  if (text === "") return isEmpty(value) || !isNative(field);
  if (isNative(field)) return textsIn(value).some((part) => part.includes(text));
  // An editor's value has markup among its words, and may be long.
  return shareOf(wordsIn(text.slice(-200)), textsIn(value).join(" ").slice(-20_000)) > 0.5;
}

/** Whether a value has taken over what was picked or dropped in an element. */
export function hasTaken(value: unknown, element: Element, picked: unknown): boolean {
  if (element.matches("[type=checkbox]")) return value === !isEmpty(picked);
  if (isEmpty(picked)) return isEmpty(value);
  return leavesOf(value).some((part) => listOf(picked).some((entry) => same(part, entry)));
}

/** Whether an input shows what a key has left in it. A mask may have added marks, or refused the key. */
export function showsKey(shown: string, before: string, text: string): boolean {
  const plain = (one: string): string => wordsIn(one).join("").replace(/^0+/, "");
  const isRefused = shown === before && text.length <= before.length + 1;
  return shown === text || shown.includes(text) || isRefused || plain(shown) === plain(text);
}

/** A field's value, with the text that one of its inputs had replaced by another. */
export function withText(value: unknown, before: string, text: string): unknown {
  if (!hasParts(value)) return same(value, before) || !isText(value) ? text : value;
  if (Array.isArray(value) && value.length === 0) return [text];
  const holder = Object.entries(value).find(([, part]) => leavesOf(part).includes(before));
  return mapParts(value, (part, key) =>
    key === holder?.[0] ? withText(part, before, text) : part,
  );
}
