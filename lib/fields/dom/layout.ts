// Which fields a form has, and where. Finding them costs more than reading them.
import { wordsOfName } from "../words";
import { type Control, editors, elementsOf, isNative, isPlainInput } from "./controls";
import { closest, contains, matches } from "./elements";
import { findPopovers, togglesAround } from "./panels";
import { createKeys, isWorthKeeping } from "./unnamed";

export interface Layout {
  /** The elements of each field, by its name or key. */
  groups: Map<string, Element[]>;
  names: Map<Element, string>;
  /** For a field in a panel: the toggles of the panels around it, the innermost first. */
  toggles: Map<string, Element[]>;
  /** For a field with a hidden input: the widget around that. */
  hosts: Map<string, Element | null>;
  /** The open panels that lie outside the form's element. The browser sends nothing of them. */
  popovers: Element[];
}

const candidates = `input, textarea, select, [name], ${editors}`;
/** A hidden input with such a name is renewed by a script, which is never an edit. */
const tokenName = /\b((re|h)?captcha|turnstile|csrf\w*|xsrf|nonce|authenticity|token$)\b/;

const isTokenName = (name: string): boolean => tokenName.test(wordsOfName(name));

export const isCustom = ({ localName }: Element): boolean => localName.includes("-");

/** `form=""` takes a field out of its form, as it does for the browser. */
function belongs(element: Element, form: HTMLFormElement): boolean {
  if (element.hasAttribute("form")) return (element as Control).form === form;
  const owner = closest(element, "form");
  return !owner || contains(owner, form);
}

export const emptyLayout = (): Layout => ({
  groups: new Map(),
  names: new Map(),
  toggles: new Map(),
  hosts: new Map(),
  popovers: [],
});

/** Some widgets take their hidden input away while they are disabled, as during a save. */
export function isDisabledWidget(host: Element | null | undefined): boolean {
  if (!host?.isConnected || host.querySelector("[name]")) return false;
  return host.querySelector("[aria-disabled=true]:not(button, a), input:disabled") !== null;
}

/** `counts` tells the names that count. With a model, any other is as good as none. */
export function scan(form: HTMLFormElement, counts: (name: string) => boolean): Layout {
  const popovers = findPopovers(form);
  const layout: Layout = { ...emptyLayout(), popovers };
  const inside = [form, ...popovers].flatMap((root) => [...root.querySelectorAll(candidates)]);
  const keyOf = createKeys();

  for (const element of new Set([...elementsOf(form), ...inside])) {
    const given = isNative(element) || isCustom(element) ? element.getAttribute("name") : null;
    const isNamed = given && counts(given);
    const isMachines =
      isNamed && !isPlainInput(element) && (isTokenName(given) || given.startsWith("$ACTION"));
    if (isMachines || !belongs(element, form) || !(isNamed || isWorthKeeping(element))) continue;
    const toggles = togglesAround(element, form);
    const name = isNamed ? given : keyOf(element, toggles[0]);
    if (!layout.groups.get(name)?.push(element)) layout.groups.set(name, [element]);
    layout.names.set(element, name);
    if (toggles.length > 0) layout.toggles.set(name, toggles);
    if (element.matches("[type=hidden]"))
      layout.hosts.set(name, element.closest(":has(:not([type=hidden]))"));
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
