"use client";

import * as Radix from "@radix-ui/react-alert-dialog";
import { type ReactNode, useRef } from "react";
import { buttonStyle } from "./button";
import { type ConfirmDialogProps, dialogStyles, InBody } from "./confirm-dialog";
import { type Show, useModalElement } from "./use-modal";

/** `<ConfirmDialog>`'s question, on Radix. `<LazyAlertDialog>` keeps it out of the first load. */
export function AlertDialog(props: ConfirmDialogProps): ReactNode {
  return (
    props.open && (
      <InBody>
        <OpenDialog {...props} />
      </InBody>
    )
  );
}

const show: Show<HTMLDivElement> = (backdrop, closed) => {
  // Radix restores this on closing. If a menu from another copy of Radix has set it, and ends
  // first, the page would be left deaf to clicks.
  document.body.style.pointerEvents = "";

  // Radix's focus trap is among the listeners that hear nothing now. It is needed when the backdrop
  // is clicked, and when a menu that has closed focuses its button.
  let lastInside: HTMLElement | undefined;
  function keepFocus({ target }: FocusEvent): void {
    if (!(target instanceof HTMLElement)) return;
    if (!target.closest("[role=alertdialog]")) lastInside?.focus();
    else if (backdrop.contains(target)) lastInside = target;
  }
  window.addEventListener("focusin", keepFocus, { capture: true, signal: closed });
};

function OpenDialog(props: ConfirmDialogProps): ReactNode {
  const { title, message, error, cancelLabel = "Cancel", onCancel, children } = props;
  const cancelButton = useRef<HTMLButtonElement>(null);
  const backdrop = useModalElement(show, cancelButton, onCancel);

  return (
    <Radix.Root open onOpenChange={() => onCancel()}>
      {/* Not Radix's Overlay, whose scroll lock adds a <style> that a strict policy refuses. */}
      <div ref={backdrop} tabIndex={-1} className="fixed inset-0 z-[1000] flex bg-black/50">
        <Radix.Content className={dialogStyles.box}>
          <Radix.Title className={dialogStyles.title}>{title}</Radix.Title>
          <Radix.Description className={dialogStyles.message}>{message}</Radix.Description>
          {error && (
            <p role="alert" className={dialogStyles.error}>
              {error}
            </p>
          )}
          <div className={dialogStyles.buttons}>
            <Radix.Cancel ref={cancelButton} className={buttonStyle()}>
              {cancelLabel}
            </Radix.Cancel>
            {children}
          </div>
        </Radix.Content>
      </div>
    </Radix.Root>
  );
}
