// A field that is given `defaultValue={field.value}` tells the model of an edit, but does not follow
// the model. After a write it would show one value and send another.
import { type Control, entriesOf, isChoice, isNative } from "../dom/controls";
import { hasOption } from "../dom/fill";
import type { Groups } from "../source";
import { type Fields, isEmpty } from "../values";

const controlsIn = (groups: Groups): Control[] => [...groups.values()].flat().filter(isNative);

const shows = (control: Control, value: unknown): boolean =>
  isEmpty(value) ? isEmpty(entriesOf(control)) : entriesOf(control).includes(String(value));

/** Call it before the model changes. The result sets each input that has only got a new default. */
export function watchDefaults(groups: Groups): () => void {
  const inputs = controlsIn(groups).filter((control) => !isChoice(control)) as HTMLInputElement[];
  const before = inputs.map((input) => [input, input.value, input.defaultValue] as const);
  return () => {
    for (const [input, value, defaultValue] of before) {
      // With no event: the model has the value, and its handler might parse the text into another.
      if (input.value === value && input.defaultValue !== defaultValue)
        input.value = input.defaultValue;
    }
  };
}

/**
 * Whether a select or a radio group still shows what a field held `before`. Radix and its like keep
 * an unseen native one beside their widget.
 */
export function hasStayed(groups: Groups, before: Fields, now: Fields): boolean {
  const choices = controlsIn(groups).filter(({ type }) => /^(select-one|radio)$/.test(type));
  const offers = (control: Control, value: unknown): boolean =>
    control instanceof HTMLSelectElement
      ? hasOption(control, String(value))
      : control.value === String(value);
  return [...before].some(([name, old]) => {
    const value = now.get(name);
    if (isEmpty(value)) return !isEmpty(old) && choices.some((control) => shows(control, old));
    const able = choices.filter((control) => offers(control, value));
    return able.length > 0 && !able.some((control) => shows(control, value));
  });
}
