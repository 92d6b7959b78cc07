// A widget that is given `defaultValue={field.value}`, as in shadcn's examples of Select and
// RadioGroup, tells the model of a choice but does not follow the model. The unseen native field
// beside it shows whether it did.
import { changedNames, sameValue } from "../compare";
import { chosen } from "../dom/controls";
import { toTexts } from "../texts";

type Mirror = HTMLSelectElement | HTMLInputElement;

function choicesOf(mirror: Mirror): string[] {
  if (mirror instanceof HTMLInputElement) return [mirror.value];
  return Array.from(mirror.options, ({ value }) => value);
}

/** Call it before the model changes. The result tells, after the render, if a widget stayed behind. */
export function watchLag(form: HTMLFormElement, before: object, after: object): () => boolean {
  const mirrors = Array.from(
    form.querySelectorAll<Mirror>(":is(select, [type=radio])[aria-hidden=true]"),
    (mirror) => ({ mirror, choices: choicesOf(mirror), was: chosen(mirror) }),
  );
  if (mirrors.length === 0) return () => false;

  const [old, next] = [toTexts(before), toTexts(after)];
  function lags(name: string): boolean {
    const texts = [...(old.get(name) ?? []), ...(next.get(name) ?? [])];
    const suspects = mirrors.filter(({ choices }) =>
      texts.some((text) => text !== "" && choices.includes(String(text))),
    );
    const hasStayed = suspects.map(
      ({ mirror, was }) => mirror.isConnected && sameValue(was, chosen(mirror)),
    );
    return hasStayed.length > 0 && hasStayed.every(Boolean);
  }
  return () => changedNames(old, next).some(lags);
}
