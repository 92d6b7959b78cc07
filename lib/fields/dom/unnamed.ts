// Inputs and editors with no `name`. A form would send nothing of them, but their text can be lost.
import { unnamedPrefix } from "../values";
import { editors, isChoice, isNative, isPlainInput } from "./controls";
import { createLabeller } from "./labels";
import { titleOf } from "./panels";

/** Search boxes, of which many say so only in words, and inputs that filter a list. */
const helpers =
  "[type=search], [role=searchbox], [inputmode=search], [enterkeyhint=search], :is(search, [role=search]) *, input:is([role=combobox], [aria-autocomplete=list], [aria-controls])";
const searchWords = /^(search|filter)\b/i;
/** As `useId` and the kits make them. Another visit may get another. */
const generatedId = /\d|[:«]|_r_/i;

/** Whether the user puts something into an element that is worth keeping, though it is not sent. */
export function isWorthKeeping(element: Element): boolean {
  const words = element.getAttribute("aria-label") ?? element.getAttribute("placeholder") ?? "";
  const isSearch = element instanceof HTMLInputElement && searchWords.test(words);
  if (isSearch || element.matches(`${helpers}, ${editors} *`)) return false;
  // A date's segments are editable too.
  if (!isNative(element)) return element.matches(`${editors}:not([role=spinbutton])`);
  // A widget's unseen select or checkbox is its value. An unseen text input may be anything.
  return isChoice(element) || (isPlainInput(element) && !element.hasAttribute("readonly"));
}

/** A label may change as the user types, as with a count of characters. The first one stays. */
const firstLabels = new WeakMap<Element, string>();

/** Gives each element of one form, in order, a key that it will have again after a reload. */
export function createKeys(): (element: Element, toggle: Element | undefined) => string {
  const labelOf = createLabeller();
  const counts = new Map<string, number>();
  return (element, toggle) => {
    const id = generatedId.test(element.id) ? "" : element.id;
    const label = firstLabels.get(element) ?? (labelOf(element) || id);
    firstLabels.set(element, label);
    // Two tabs may each have "Notes". A popover's button often shows its value, so that is no help.
    const panel = toggle && !toggle.hasAttribute("aria-haspopup") ? `${titleOf(toggle)}: ` : "";
    const words = panel + (label || "Text");
    const count = (counts.get(words) ?? 0) + 1;
    counts.set(words, count);
    return unnamedPrefix + (count > 1 ? `${words} (${count})` : words);
  };
}
