// A record can arrive in the same instant as a key. No reading then falls between the two, and only
// the input's own event has seen the text.
import { changedNames, sameValue } from "./compare";
import { isPlain } from "./data";
import { isUnnamed, textOfField } from "./dom/unnamed";
import type { Fields } from "./source";
import { isTakenOver, showsTyping } from "./words";

export interface LastInput {
  element: Element;
  /** What the key has left in it, and what it had before. */
  text: string;
  earlier?: string;
}

/** `value`, with the input's earlier text replaced by its new one. None if it has neither. */
function withText(value: unknown, input: LastInput): unknown {
  if (!Array.isArray(value) && !isPlain(value)) {
    return value === input.text || sameValue(value, input.earlier) ? input.text : undefined;
  }
  for (const [key, item] of Object.entries(value)) {
    const next = withText(item, input);
    if (next !== undefined)
      return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: next });
  }
  return undefined;
}

/** The form as the key had left it, if the app has overwritten that since. */
export function beforeOverwrite(
  input: LastInput,
  { saved, before, now }: Record<"saved" | "before" | "now", Fields>,
): Fields | undefined {
  const { element, text, earlier } = input;
  if (showsTyping(textOfField(element), text)) return undefined;
  // An input with no name is known by its text. One that only feeds a widget is no field at all.
  const ownName = element.getAttribute("name") ?? "";
  const names = before.has(ownName) ? [ownName] : earlier ? [...before.keys()] : [];
  const name = names.find((name) => !isUnnamed(name) && withText(before.get(name), input));
  if (name === undefined) return undefined;

  const others = changedNames(before, now)
    .filter((other) => other !== name)
    .map((other) => ({ before: before.get(other), now: now.get(other) }));
  const isBack =
    !sameValue(before.get(name), now.get(name)) && sameValue(saved.get(name), now.get(name));
  // A filter changes only its own field, and a list of tags takes the text over.
  const isRecord = others.length > 0 ? !isTakenOver(text, others) : isBack;
  return isRecord ? new Map(before).set(name, withText(before.get(name), input)) : undefined;
}
