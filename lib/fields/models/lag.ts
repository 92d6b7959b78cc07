// A field that is given `defaultValue={field.value}` tells the model of an edit, but does not follow
// the model. After a write it would show one value and send another.
import { changedNames, sameValue } from "../compare";
import { toPath } from "../data";
import { type Control, chosen, holdsText, isNative, isPlainInput } from "../dom/controls";
import { fillGroup } from "../dom/fill";
import { toTexts } from "../texts";

interface Before {
  control: Control;
  was: string[];
  /** Its `defaultValue`. */
  started: string | undefined;
}

type Texts = ReadonlyMap<string, readonly string[]>;

const defaultOf = (control: Control): string | undefined => Reflect.get(control, "defaultValue");

/** A date input shows the start of what JSON makes of a date. */
const textFor = ({ type }: Control, text = ""): string =>
  type === "date" ? text.slice(0, 10) : text;

/** The text that an input should show: by its new default, its name, or the one field that it showed. */
function dueText({ control, was, started }: Before, old: Texts, next: Texts): string | undefined {
  if (defaultOf(control) !== started) return defaultOf(control);
  const shows = (name: string) => textFor(control, old.get(name)?.[0]) === (was[0] ?? "");
  const [name, other] = control.name
    ? [toPath(control.name)].filter((path) => shows(path) || control.type === "select-one")
    : [...old.keys()].filter((path) => was[0] && shows(path));
  if (name === undefined || other || sameValue(old.get(name), next.get(name))) return undefined;
  return textFor(control, next.get(name)?.[0]);
}

/** Radix and its like keep an unseen native field beside a widget, which shows whether it followed. */
function hasStayed(mirrors: Before[], texts: string[]): boolean {
  const suspects = mirrors.filter(({ control }) => {
    const choices = control instanceof HTMLSelectElement ? [...control.options] : [control];
    return choices.some(({ value }) => value !== "" && texts.includes(value));
  });
  const stayed = ({ control, was }: Before) =>
    control.isConnected && sameValue(was, chosen(control));
  return suspects.length > 0 && suspects.every(stayed);
}

/**
 * Call it before the model changes, and the result after the render. That sets the native fields
 * which have stayed behind, and says whether a widget has.
 */
export function watchLag(form: HTMLFormElement, before: object, after: object): () => boolean {
  const [old, next] = [toTexts(before), toTexts(after)];
  const fields = Array.from(form.querySelectorAll("input, textarea, select"))
    .filter(isNative)
    .map((control) => ({ control, was: chosen(control), started: defaultOf(control) }));
  const mirrors = fields.filter(({ control }) =>
    control.matches(":is(select, [type=radio])[aria-hidden=true]"),
  );

  return () => {
    for (const field of fields) {
      const { control, was } = field;
      const isSelect = control.type === "select-one";
      if (!isPlainInput(control) || !(isSelect || holdsText(control))) continue;
      // A select that is given new options starts from the first.
      const text =
        isSelect || sameValue(was, chosen(control)) ? dueText(field, old, next) : undefined;
      if (text === undefined) continue;
      // The model has the value already, and its handler might parse the text into another.
      if (isSelect) fillGroup([control], [text]);
      else control.value = text;
    }
    const textsOf = (name: string) => [...(old.get(name) ?? []), ...(next.get(name) ?? [])];
    return changedNames(old, next).some((name) => hasStayed(mirrors, textsOf(name)));
  };
}
