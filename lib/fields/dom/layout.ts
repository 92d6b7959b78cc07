// Which fields a form has, and where.
import {
  type Control,
  elementsOf,
  groupByName,
  isControl,
  isNative,
  isPlainInput,
} from "./controls";
import { contains } from "./elements";
import { createLabeller } from "./labels";
import { findPanels, type Panels, togglesAround } from "./panels";
import { createKeys, editors, isUnnamedField } from "./unnamed";

export interface Layout {
  named: Map<string, Control[]>;
  /** By their keys. */
  unnamed: Map<string, Element>;
  /** The name or key of each field's element, custom elements included. */
  names: Map<Element, string>;
  /** For an unnamed field: the unseen named inputs next to it, which may be the same widget's. */
  mirrors: Map<string, Control[]>;
  /** For a field in a panel: the toggles of the panels around it, the innermost first. */
  toggles: Map<string, Element[]>;
  /** For an unseen input: the elements around it, which outlast it. */
  hosts: Map<string, Element[]>;
  /** The named fields in popovers, which the browser does not send. */
  outside: Control[];
  panels: Panels;
}

export const fieldElements = `input, textarea, select, [name], ${editors}`;

export const emptyLayout = (): Layout => ({
  named: new Map(),
  unnamed: new Map(),
  names: new Map(),
  mirrors: new Map(),
  toggles: new Map(),
  hosts: new Map(),
  outside: [],
  panels: { toggles: new Map(), popovers: [] },
});

const isUnseen = (element: Element | undefined): element is Control =>
  isControl(element) && !isPlainInput(element);

/** `form=""` takes a field out of its form, as it does for the browser. */
function belongs(element: Element, form: HTMLFormElement): boolean {
  const owner = element.hasAttribute("form") ? (element as Control).form : element.closest("form");
  return owner === form || (!element.hasAttribute("form") && (!owner || contains(owner, form)));
}

export function scan(form: HTMLFormElement): Layout {
  const panels = findPanels(form);
  const elementsIn = (root: Element) =>
    Array.from(root.querySelectorAll(fieldElements)).filter((element) => belongs(element, form));
  const own = Array.from(elementsOf(form));
  const inPopovers = panels.popovers.flatMap(elementsIn);
  const outside = inPopovers.filter(isControl).filter((control) => control.form !== form);
  const named = groupByName([...own.filter(isControl), ...outside]);
  const layout = { ...emptyLayout(), panels, outside, named };

  const keyOf = createKeys(createLabeller());
  const elements = [...new Set([...elementsIn(form), ...inPopovers, ...own])].filter((element) => {
    const isCustom = element.localName.includes("-") && element.hasAttribute("name");
    return isControl(element) || isCustom || isUnnamedField(element);
  });
  for (const [at, element] of elements.entries()) {
    const toggles = panels.toggles.size > 0 ? togglesAround(element, panels) : [];
    const given =
      isNative(element) || !element.matches(editors) ? element.getAttribute("name") : "";
    const name = given || keyOf(element, toggles[0]);
    layout.names.set(element, name);
    if (toggles.length > 0) layout.toggles.set(name, toggles);
    if (!given) {
      layout.unnamed.set(name, element);
      layout.mirrors.set(name, [elements[at + 1], elements[at - 1]].filter(isUnseen));
    } else if (isUnseen(element)) {
      const around = [element.parentElement, element.parentElement?.parentElement];
      layout.hosts.set(
        name,
        around.filter((host): host is HTMLElement => !!host && !contains(host, form)),
      );
    }
  }
  return layout;
}
