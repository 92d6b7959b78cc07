import { type RefObject, useLayoutEffect, useRef } from "react";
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

function show(dialog: HTMLDialogElement): void {
  if (dialog.open) return;
  // Otherwise the browser returns the focus itself, and Chromium's field then has no caret.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const hasScrollbar = window.innerWidth > document.documentElement.clientWidth;
  dialog.dataset.modal = hasScrollbar ? "over-scrollbar" : "";
  // jsdom, where an app's unit tests run, has the element without its methods.
  if (dialog.showModal) dialog.showModal();
  else dialog.open = true;
}

/**
 * A ref for a `<dialog>` in the body, which is then modal for as long as it is mounted.
 * `onCancel` hears Escape and a phone's back gesture.
 */
export function useModal(
  firstFocus: RefObject<HTMLElement | null>,
  onCancel: () => void,
): RefObject<HTMLDialogElement | null> {
  const ref = useRef<HTMLDialogElement>(null);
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

    for (const type of privateEvents) {
      window.addEventListener(type, (event) => event.stopPropagation(), options);
    }
    window.addEventListener("keydown", onKeyDown, options);
    dialog.addEventListener("cancel", cancel, options);
    // Browsers close a dialog on a second back gesture, even if the page objects.
    dialog.addEventListener("close", () => show(dialog), options);
    // The Enter or Escape that led here must not go on to answer the question.
    if (window.event?.type === "keydown") window.event.preventDefault();

    const openers = findOpeners();
    show(dialog);
    firstFocus.current?.focus();

    return () => {
      listening.abort();
      dialog.close?.();
      openers.find((opener) => opener.isConnected)?.focus({ preventScroll: true });
    };
  }, [firstFocus]);

  return ref;
}
