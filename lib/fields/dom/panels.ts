// Tabs, accordions and popovers, known by their ARIA attributes. A toggle is what opens one.
import { contains, matches } from "./elements";

/** A toggle of a list of choices is none: what changes when that closes is the user's choice. */
export const toggles =
  ":is([role=tab], [aria-expanded]):not(input, [role=combobox], [aria-haspopup]:not([aria-haspopup=dialog]))";

const isOpen = (toggle: Element): boolean =>
  toggle.matches("[aria-expanded=true], [aria-selected=true], [open]");

export const isClosed = (toggle: Element): boolean => toggle.isConnected && !isOpen(toggle);

/** What an open toggle shows. */
function panelOf(toggle: Element, form: HTMLFormElement): Element | null {
  if (toggle instanceof HTMLDetailsElement) return toggle;
  const controlled = document.getElementById(toggle.getAttribute("aria-controls") ?? "");
  if (controlled || toggle.hasAttribute("aria-haspopup")) return controlled;
  if (toggle.role === "tab") return form.querySelector("[role=tabpanel]:not([hidden])");
  return (toggle.closest("h1, h2, h3, h4, h5, h6") ?? toggle).nextElementSibling;
}

/** A popover in a portal is part of its form. A modal dialog is not: it has its own way to cancel. */
function isPopover(panel: Element, toggle: Element, form: HTMLFormElement): boolean {
  const isModal =
    matches(panel, "[aria-modal=true]") || toggle.closest("[aria-hidden=true], [inert]") !== null;
  return !isModal && contains(form, toggle) && !contains(panel, form);
}

/** A panel may keep its fields for a while after it has closed, as it slides away. */
const togglesOfPanels = new WeakMap<Element, Element>();

/** Takes note of the open panels, and gives those of the form that lie outside its element. */
export function findPopovers(form: HTMLFormElement): Element[] {
  // A list of tabs may stand above the form, so all the page's toggles are tried.
  return Array.from(document.querySelectorAll(`${toggles}, details`)).flatMap((toggle) => {
    const panel = isOpen(toggle) && panelOf(toggle, form);
    if (!panel) return [];
    togglesOfPanels.set(panel, toggle);
    return !contains(form, panel) && isPopover(panel, toggle, form) ? panel : [];
  });
}

/** The toggles of the panels that hold an element within its form, the innermost first. */
export function togglesAround(element: Element, form: HTMLFormElement): Element[] {
  const parent = element.parentElement;
  if (!parent || parent === form) return [];
  const toggle = togglesOfPanels.get(parent);
  const outer = togglesAround(parent, form);
  return toggle && !contains(parent, form) ? [toggle, ...outer] : outer;
}

/** The words on a toggle. */
export function titleOf(toggle: Element): string {
  const face = toggle.querySelector("summary") ?? toggle;
  return (face.getAttribute("aria-label") ?? face.textContent ?? "").trim().slice(0, 80);
}
