// Which fields a form has, and where. Finding them costs more than reading them.
import { wordsOfName } from "../words";
import {
  closest,
  contains,
  editors,
  elementsOf,
  isNative,
  isPlainInput,
  matches,
} from "./controls";
import { findPopovers, togglesAround } from "./panels";
import { createKeys, isWorthKeeping } from "./unnamed";

/** What can take a field's elements away, though the user has not removed it. */
export interface Place {
  /** Those of the panels around it, the innermost first. */
  toggles: Element[];
  /** The widget around its hidden input. */
  host?: Element | null;
}

export class Layout {
  /** The elements of each field, by its name or key. */
  readonly groups = new Map<string, Element[]>();
  readonly names = new Map<Element, string>();
  readonly places = new Map<string, Place>();
  /** The open panels that lie outside the form's element. The browser sends nothing of them. */
  popovers: Element[] = [];
}

const candidates = `input, textarea, select, [name], ${editors}`;
/** A hidden input with such a name is React's own, or is renewed by a script. That is never an edit. */
const isMachines = (name: string): boolean =>
  name.startsWith("$ACTION") ||
  /\b((re|h)?captcha|turnstile|csrf\w*|xsrf|nonce|authenticity|token$)\b/.test(wordsOfName(name));

export const isCustom = ({ localName }: Element): boolean => localName.includes("-");

/** `form=""` takes a field out of its form, as it does for the browser. */
function belongs(element: Element, form: HTMLFormElement): boolean {
  if (element.hasAttribute("form")) return (element as HTMLInputElement).form === form;
  return contains(closest(element, "form") ?? form, form);
}

/** Some widgets take their hidden input away while they are disabled, as during a save. */
export function isDisabledWidget({ host }: Place): boolean {
  if (!host?.isConnected || host.querySelector("[name]")) return false;
  return host.querySelector("[aria-disabled=true]:not(button, a), input:disabled") !== null;
}

/** `counts` tells the names that count. With a model, any other is as good as none. */
export function scan(form: HTMLFormElement, counts: (name: string) => boolean): Layout {
  const layout = new Layout();
  const keyOf = createKeys();
  layout.popovers = findPopovers(form);
  const inside = [form, ...layout.popovers].flatMap((it) => [...it.querySelectorAll(candidates)]);

  for (const element of new Set([...elementsOf(form), ...inside])) {
    const given = isNative(element) || isCustom(element) ? element.getAttribute("name") : null;
    const isNamed = given && counts(given);
    const isKept = isNamed ? isPlainInput(element) || !isMachines(given) : isWorthKeeping(element);
    if (!isKept || !belongs(element, form)) continue;
    const toggles = togglesAround(element, form);
    const name = isNamed ? given : keyOf(element, toggles[0]);
    if (!layout.groups.get(name)?.push(element)) layout.groups.set(name, [element]);
    layout.names.set(element, name);
    const isHidden = element.matches("[type=hidden]");
    const host = isHidden ? element.closest(":has(:not([type=hidden]))") : undefined;
    layout.places.set(name, { toggles, host });
  }
  return layout;
}

const holdsField = (node: Node): boolean =>
  node instanceof Element && (matches(node, candidates) || node.querySelector(candidates) !== null);

/** What `outdates` needs to hear of, and the attributes by which a widget's value changes. */
export const observed: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ["value", "checked", "name", "aria-expanded", "contenteditable", "readonly"],
};

export function outdates(layout: Layout, record: MutationRecord): boolean {
  const { target, attributeName, addedNodes, removedNodes } = record;
  if (attributeName === null) return [...addedNodes, ...removedNodes].some(holdsField);
  if (attributeName !== "name") return !/^(value|checked)$/.test(attributeName);
  // React takes a controlled input's name away and puts it back, each time that it changes.
  const name = (target as Element).getAttribute("name");
  return name !== null && name !== layout.names.get(target as Element);
}
