// Tabs, accordions and popovers, known by their ARIA attributes. A toggle is what opens one.
import { closest, contains, matches } from "./elements";

const toggles = "[role=tab], [aria-expanded], details";
/** These open a list of choices. What changes when one closes is the user's choice. */
const pickers =
  "[role=combobox], [aria-haspopup=listbox], [aria-haspopup=menu], [aria-haspopup=true]";

export const toggleAttributes = ["aria-expanded", "aria-selected", "open"];

export function isToggle(node: Node): node is Element {
  return node instanceof Element && matches(node, toggles) && !matches(node, pickers);
}

export function isOnToggle(target: Element): boolean {
  const pressed = closest(target, "[role=tab], [aria-expanded], summary");
  return pressed !== null && !pressed.matches(pickers) && !matches(target, "input, textarea");
}

export function togglesIn(root: Element): Element[] {
  return Array.from(root.querySelectorAll(toggles)).filter(isToggle);
}

export function isOpen(toggle: Element): boolean {
  return toggle.matches("[aria-expanded=true], [aria-selected=true], [open]");
}

/** The words on a toggle, by which it is found again once the form has been mounted anew. */
export function titleOf(toggle: Element): string {
  const face = toggle instanceof HTMLDetailsElement ? toggle.querySelector("summary") : toggle;
  return (face?.getAttribute("aria-label") ?? face?.textContent ?? "").trim().slice(0, 80);
}

function tabPanelNear(tab: Element): Element | undefined {
  for (let around = tab.parentElement; around; around = around.parentElement) {
    const panels = Array.from(around.querySelectorAll("[role=tabpanel]:not([hidden])"));
    if (panels.length > 0) return panels.find((panel) => !contains(panel, tab));
  }
  return undefined;
}

/** What an open toggle shows. */
function panelOf(toggle: Element): Element | undefined {
  if (toggle instanceof HTMLDetailsElement) return toggle;
  const controlled = document.getElementById(toggle.getAttribute("aria-controls") ?? "");
  if (controlled || toggle.hasAttribute("aria-haspopup")) return controlled ?? undefined;
  if (toggle.matches("[role=tab]")) return tabPanelNear(toggle);
  return (toggle.closest("h1, h2, h3, h4, h5, h6") ?? toggle).nextElementSibling ?? undefined;
}

/** A popover in a portal is part of its form. A modal dialog is not: it has its own way to cancel. */
function isPopover(panel: Element, toggle: Element, form: HTMLFormElement): boolean {
  const isModal =
    matches(panel, "[aria-modal=true]") || toggle.closest("[aria-hidden=true], [inert]") !== null;
  return !isModal && !contains(panel, form);
}

export interface Panels {
  /** The toggle of each panel that is open, or has been and is still there. */
  toggles: Map<Element, Element>;
  /** The open panels that lie outside the form's element. */
  popovers: Element[];
}

/** A panel may keep its fields for a while after it has closed, as it slides away. */
const lastPanels = new WeakMap<Element, Element>();

export function findPanels(form: HTMLFormElement): Panels {
  const toggles = new Map<Element, Element>();
  const roots: Element[] = [form];
  const isInside = (element: Element) => roots.some((root) => contains(root, element));
  // A list of tabs may stand above the form, so all the page's toggles are tried.
  for (const toggle of togglesIn(document.body)) {
    const panel = isOpen(toggle) ? panelOf(toggle) : lastPanels.get(toggle);
    if (!panel || panel === form || (!isOpen(toggle) && toggles.has(panel))) continue;
    if (!isInside(panel)) {
      if (!isOpen(toggle) || !isInside(toggle) || !isPopover(panel, toggle, form)) continue;
      roots.push(panel);
    }
    lastPanels.set(toggle, panel);
    toggles.set(panel, toggle);
  }
  return { toggles, popovers: roots.slice(1) };
}

/** The toggles of the panels that hold an element, the innermost first. */
export function togglesAround(element: Element, panels: Panels): Element[] {
  const found: Element[] = [];
  for (let around = element.parentElement; around; around = around.parentElement) {
    const toggle = panels.toggles.get(around);
    if (!toggle || found.includes(toggle)) continue;
    found.push(toggle);
    if (panels.popovers.includes(around)) around = toggle as HTMLElement;
  }
  return found;
}
