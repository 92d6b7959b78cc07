// Inputs and editors with no `name`. A form would send nothing of them, but their text can be lost.
import type { Entries } from "../texts";
import { chosen, isFileInput, isMirror, isNative } from "./controls";
import { filesOf } from "./drops";
import { closest } from "./elements";
import { titleOf } from "./panels";

/** What their keys begin with, among the names of the other fields. */
const prefix = "unnamed:";

export const editors = "[contenteditable]:not([contenteditable=false])";
const searches = "[type=search], [role=searchbox], [inputmode=search], [enterkeyhint=search]";
/** Such an input filters a list, or switches what the page shows. */
const helpers = "input:is([role=combobox], [aria-autocomplete=list], [aria-controls])";
const choices = "select, [type=checkbox], [type=radio], [type=file]";
const blocks = /^(P|DIV|LI|H[1-6]|PRE|BLOCKQUOTE|TR)$/;
/** As `useId` and the kits make them. Another visit may get another. */
const generatedId = /\d|[:«]|_r_/i;

export const isUnnamed = (name: string): boolean => name.startsWith(prefix);

/** Many a search box says so only in words, and only those of the English ones are known. */
const searchWords = /^(search|filter)\b/i;

function isSearch(element: Element): boolean {
  if (element.matches(searches) || element.closest("search, [role=search]")) return true;
  const words = element.getAttribute("aria-label") ?? element.getAttribute("placeholder") ?? "";
  return element instanceof HTMLInputElement && searchWords.test(words);
}

function isField(element: Element): boolean {
  if (isSearch(element) || element.matches(helpers)) return false;
  if (!isNative(element)) {
    // A date's segments are editable too, and so are the parts of an editor.
    const isPart =
      element.matches("[role=spinbutton]") ||
      (element.parentElement && closest(element.parentElement, editors));
    return element.matches(editors) && !isPart;
  }
  if (element.closest(editors)) return false;
  // A widget's unseen select or checkbox is its value. An unseen text input may be anything.
  if (element.matches(choices)) return true;
  return !(isMirror(element) || element.matches("[readonly], [aria-hidden=true]"));
}

export function isUnnamedField(element: Element): boolean {
  return !(isNative(element) && element.name !== "") && isField(element);
}

/** Whether the user types text into it that is worth keeping, whatever its name. */
export function takesText(element: Element): boolean {
  return !element.matches(`${choices}, [type=range], [type=color]`) && isField(element);
}

/** An editor's text, with a line for each block. `innerText` would need a layout, and a visible one. */
function textOf(editor: Element): string {
  const lines = [""];
  function visit(node: Node): void {
    if (node instanceof Text) lines[lines.length - 1] += node.data;
    if (!(node instanceof Element) || node.matches("[aria-hidden=true]")) return;
    const isBlock = blocks.test(node.tagName);
    if (node.tagName === "BR" || (isBlock && lines.at(-1))) lines.push("");
    node.childNodes.forEach(visit);
    if (isBlock && lines.at(-1)) lines.push("");
  }
  editor.childNodes.forEach(visit);
  return lines.join("\n").trimEnd();
}

/** The text that an input or an editor shows. */
export function textOfField(element: Element): string {
  return isNative(element) ? element.value : textOf(element);
}

/** An empty one has no entry, just like one that is not there. */
export function readUnnamed(element: Element): Entries {
  if (!isNative(element)) return [textOf(element)].filter(Boolean);
  return isFileInput(element) ? filesOf(element) : chosen(element).filter(Boolean);
}

/** A label may change as the user types, as with a count of characters. The first one stays. */
const firstLabels = new WeakMap<Element, string>();

/** Gives each element of one form, in order, a key that it will have again after a reload. */
export function createKeys(
  labelOf: (element: Element) => string,
): (element: Element, toggle: Element | undefined) => string {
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
    return prefix + (count > 1 ? `${words} (${count})` : words);
  };
}

export const unnamedKey = (label: string): string => (isUnnamed(label) ? label : prefix + label);

export const labelOfKey = (key: string): string => key.slice(prefix.length);
