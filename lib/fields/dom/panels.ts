// Tabs, accordions and popovers, known by their ARIA attributes. A toggle is what opens one.
import { contains, matches } from "./controls";

/** A toggle of a list of choices is none: what changes when that closes is the user's choice. */
export const toggles =
  ":is([role=tab], [aria-expanded]):not(input, [role=combobox], [aria-haspopup]:not([aria-haspopup=dialog]))";
const open = "[aria-expanded=true], [aria-selected=true], [open]";

export const isClosed = (toggle: Element): boolean => toggle.isConnected && !toggle.matches(open);

function panelOf(toggle: Element, form: HTMLFormElement): Element | null {
  if (toggle instanceof HTMLDetailsElement) return toggle;
  const controlled = document.getElementById(toggle.getAttribute("aria-controls") ?? "");
  if (controlled || toggle.hasAttribute("aria-haspopup")) return controlled;
  if (toggle.role === "tab") return form.querySelector("[role=tabpanel]:not([hidden])");
  return (toggle.closest("h1, h2, h3, h4, h5, h6") ?? toggle).nextElementSibling;
}

/** A panel may keep its fields for a while after it has closed, as it slides away. */
const togglesOfPanels = new WeakMap<Element, Element>();

/** Takes note of the open panels, and gives those of the form that lie outside its element. */
export function findPopovers(form: HTMLFormElement): Element[] {
  // A list of tabs may stand above the form, so all the page's toggles are tried.
  return Array.from(document.querySelectorAll(`${toggles}, details`)).flatMap((toggle) => {
    const panel = toggle.matches(open) && panelOf(toggle, form);
    if (!panel || contains(panel, form)) return [];
    togglesOfPanels.set(panel, toggle);
    // A modal dialog is no part of the form: it has its own way to cancel.
    const isModal =
      matches(panel, "[aria-modal=true]") || toggle.closest("[aria-hidden=true], [inert]");
    return !isModal && contains(form, toggle) && !contains(form, panel) ? panel : [];
  });
}

/** The toggles of the panels that hold an element within its form, the innermost first. */
export function togglesAround({ parentElement: parent }: Element, form: Element): Element[] {
  if (!parent || parent === form) return [];
  const toggle = togglesOfPanels.get(parent);
  const outer = togglesAround(parent, form);
  return toggle ? [toggle, ...outer] : outer;
}

/** The words on a toggle. */
export function titleOf(toggle: Element): string {
  const face = toggle.querySelector("summary") ?? toggle;
  return (face.getAttribute("aria-label") ?? face.textContent ?? "").trim().slice(0, 80);
}
