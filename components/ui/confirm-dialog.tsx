"use client";

import { type ReactNode, useId, useRef, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import { Button } from "./button";
import { useModal } from "./use-modal";

interface ConfirmDialogProps {
  open: boolean;
  title: ReactNode;
  message: ReactNode;
  /** Shown under the message, and announced. */
  error?: string;
  cancelLabel?: string;
  /** The cancel button, or Escape. */
  onCancel: () => void;
  /** The other buttons. */
  children: ReactNode;
}

const neverChanges = () => () => {};

/** A modal question. Focus starts on the cancel button, and returns to where it was. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const inBrowser = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  // In the body, as another modal may have hidden this part of the page from screen readers.
  return props.open && inBrowser && createPortal(<OpenDialog {...props} />, document.body);
}

function OpenDialog(props: ConfirmDialogProps): ReactNode {
  const { title, message, error, cancelLabel = "Cancel", onCancel, children } = props;
  const id = useId();
  const cancelButton = useRef<HTMLButtonElement>(null);
  const dialog = useModal(cancelButton, onCancel);

  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-message`}
      className="m-auto max-h-[calc(100%-2rem)] w-[calc(100%-2rem)] max-w-md overflow-auto rounded-xl border bg-card p-6 text-foreground shadow-xl outline-none backdrop:bg-black/50"
    >
      <h2 id={`${id}-title`} className="font-semibold text-lg tracking-tight">
        {title}
      </h2>
      <p id={`${id}-message`} className="mt-2 text-muted-foreground text-sm">
        {message}
      </p>
      {error && (
        <p role="alert" className="mt-3 text-destructive text-sm">
          {error}
        </p>
      )}
      <div className="mt-6 flex flex-col gap-2 sm:flex-row sm:justify-end">
        <Button ref={cancelButton} onClick={() => onCancel()}>
          {cancelLabel}
        </Button>
        {children}
      </div>
    </dialog>
  );
}
