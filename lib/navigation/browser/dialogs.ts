// Finds the dialog that Escape would close, by the marks that browsers and UI kits leave in the DOM.
import { matches } from "./matches";

const layers = "dialog[open], [role=dialog]:not(dialog), [role=alertdialog]:not(dialog)";
/**
 * Under another modal, closed but kept mounted, or animating out. Base UI marks a swiped drawer as
 * ending before it asks the app, while it is still open.
 */
const inactive =
  "[inert], [hidden], [aria-hidden=true], [data-closed], [data-ending-style]:not([data-open]), [data-exiting]";
/** Kits give their popovers the role of a dialog too, and note which way they point. */
const anchored =
  "[popover], [data-align], [data-placement], [data-popper-placement], [data-position]";

function isFadingOut(element: Element | null): boolean {
  if (!(element instanceof HTMLElement)) return false;
  return element.style.opacity === "0" || isFadingOut(element.parentElement);
}

function isOpen(layer: Element): boolean {
  // On itself only: a closed accordion or menu trigger around it has the same mark.
  if (layer.matches("[data-state=closed]") || layer.closest(inactive)) return false;
  return !isFadingOut(layer) && layer.checkVisibility?.({ checkVisibilityCSS: true }) !== false;
}

function isModal(layer: Element): boolean {
  return layer.matches("dialog, [aria-modal=true]");
}

function isPopover(layer: Element): boolean {
  return (
    !isModal(layer) && [layer, layer.parentElement].some((box) => box && matches(box, anchored))
  );
}

/** The topmost open dialog, and after it the popovers that would close with it. */
export function topmostDialog(): Element[] {
  const open = [...document.querySelectorAll(layers)].filter(isOpen);
  const popovers = open.filter(isPopover);
  const dialogs = open.filter((layer) => !popovers.includes(layer)).reverse();
  // Portals are added in the order of their opening, but a `<dialog>` can stand anywhere.
  const top =
    dialogs.find((dialog) => dialog.contains(document.activeElement)) ??
    dialogs.find(isModal) ??
    dialogs[0];
  if (!top) return popovers.slice(-1);
  return [top, ...popovers.filter((popover) => open.indexOf(popover) > open.indexOf(top))];
}

/** vaul leaves a swiped drawer, and its overlay, as they were at the release if the app keeps it open. */
export function undoSwipe(layer: Element): void {
  if (!layer.matches("[data-vaul-drawer]")) return;
  const overlay = [...document.querySelectorAll("[data-vaul-overlay]")].pop();
  for (const part of [layer, overlay]) {
    if (!(part instanceof HTMLElement)) continue;
    for (const name of ["transition", "transform", "opacity"]) part.style.removeProperty(name);
  }
}
