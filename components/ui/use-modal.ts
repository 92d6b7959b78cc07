import { type RefObject, useLayoutEffect, useRef } from "react";
import { ignoreFurtherClicks } from "./double-clicks";
import { findOpeners } from "./openers";
import "./use-modal.css";

/**
 * A modal, popover or menu underneath listens for these on the document. It would take them for a
 * click outside and close, pull the focus back, or stop the dialog from scrolling.
 */
const privateEvents = [
  "pointerdown",
  "mousedown",
  "touchstart",
  "touchmove",
  "wheel",
  "focusin",
  "focusout",
];

const widestScrollbar = 40;

/** Turns on the scroll lock of use-modal.css, and tells it how wide the scrollbar is. */
function lockScroll(dialog: HTMLElement): void {
  const page = document.documentElement;
  const { left, right } = page.getBoundingClientRect();
  const gaps = [left + window.scrollX, window.innerWidth - right - window.scrollX];
  // Any other gap is a phone's zoom. A page that sets `overflow` on <html> keeps its scrollbar.
  const losesScrollbar =
    gaps.some((gap) => gap > 0 && gap <= widestScrollbar) &&
    getComputedStyle(page).overflowY === "visible";
  if (losesScrollbar) page.style.setProperty("--scrollbar-gaps", `0 ${gaps[1]}px 0 ${gaps[0]}px`);
  dialog.dataset.modalQuestion = losesScrollbar ? "over-scrollbar" : "";
}

/**
 * Shows a dialog until `closed` is aborted. `cancel` is for an event of the dialog's own that means
 * the same as Escape.
 */
export type Show<Dialog> = (
  dialog: Dialog,
  closed: AbortSignal,
  cancel: (event: Event) => void,
) => void;

/**
 * A ref for a dialog in the body, which is then modal for as long as it is mounted: the page keeps
 * still, what is underneath hears nothing, and the focus returns afterwards.
 */
export function useModalElement<Dialog extends HTMLElement>(
  show: Show<Dialog>,
  firstFocus: RefObject<HTMLElement | null>,
  onCancel: () => void,
): RefObject<Dialog | null> {
  const ref = useRef<Dialog>(null);
  const latestOnCancel = useRef(onCancel);
  useLayoutEffect(() => {
    latestOnCancel.current = onCancel;
  });

  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };

    function cancel(event: Event): void {
      event.preventDefault();
      event.stopPropagation();
      latestOnCancel.current();
    }
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key === "Escape" && dialog?.contains(document.activeElement)) cancel(event);
    }
    function onClick(event: Event): void {
      if ((event.target as Element).closest("button")) ignoreFurtherClicks(event);
    }

    for (const type of privateEvents) {
      window.addEventListener(type, (event) => event.stopPropagation(), options);
    }
    window.addEventListener("keydown", onKeyDown, options);
    // The Enter or Escape that led here must not go on to answer the question.
    if (window.event?.type === "keydown") window.event.preventDefault();
    ignoreFurtherClicks(window.event);
    dialog.addEventListener("click", onClick, options);
    // React Aria's modal makes everything else in the body inert, unless it has this mark.
    dialog.dataset.reactAriaTopLayer = "true";

    const openers = findOpeners();
    lockScroll(dialog);
    show(dialog, listening.signal, cancel);
    firstFocus.current?.focus();

    return () => {
      listening.abort();
      openers.find((opener) => opener.isConnected)?.focus({ preventScroll: true });
    };
  }, [show, firstFocus]);

  return ref;
}

const showNative: Show<HTMLDialogElement> = (dialog, closed, cancel) => {
  function open(): void {
    if (dialog.open) return;
    // Otherwise the browser returns the focus itself, and Chromium's field then has no caret.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    // jsdom, where an app's unit tests run, has the element without its methods.
    if (dialog.showModal) dialog.showModal();
    else dialog.open = true;
  }
  dialog.addEventListener("cancel", cancel, { capture: true, signal: closed });
  // Browsers close a dialog on a second back gesture, even if the page objects.
  dialog.addEventListener("close", open, { capture: true, signal: closed });
  closed.addEventListener("abort", () => dialog.close?.());
  open();
};

/** The same for the browser's `<dialog>`. `onCancel` hears Escape and a phone's back gesture. */
export function useModal(
  firstFocus: RefObject<HTMLElement | null>,
  onCancel: () => void,
): RefObject<HTMLDialogElement | null> {
  return useModalElement(showNative, firstFocus, onCancel);
}
