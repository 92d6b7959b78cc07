"use client";

import { type ReactNode, useId, useRef, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import { Button } from "./button";
import { useModal } from "./use-modal";

export interface ConfirmDialogProps {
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

/** The classes of a question's parts, whichever dialog draws it. */
export const dialogStyles: Record<"box" | "title" | "message" | "error" | "buttons", string> = {
  box: "m-auto max-h-[calc(100%-2rem)] w-[calc(100%-2rem)] max-w-md overflow-auto rounded-xl border bg-card p-6 text-foreground shadow-xl outline-none",
  title: "font-semibold text-lg tracking-tight",
  message: "mt-2 text-muted-foreground text-sm",
  error: "mt-3 text-destructive text-sm",
  buttons: "mt-6 flex flex-col gap-2 sm:flex-row sm:justify-end",
};

const neverChanges = () => () => {};

/** Draws in the body, as another modal may have hidden this part of the page from screen readers. */
export function InBody({ children }: { children: ReactNode }): ReactNode {
  const inBrowser = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  return inBrowser && createPortal(children, document.body);
}

/**
 * A modal question in the browser's own `<dialog>`. Focus starts on the cancel button, and returns
 * to where it was.
 */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  return (
    props.open && (
      <InBody>
        <OpenDialog {...props} />
      </InBody>
    )
  );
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
      className={`${dialogStyles.box} backdrop:bg-black/50`}
    >
      <h2 id={`${id}-title`} className={dialogStyles.title}>
        {title}
      </h2>
      <p id={`${id}-message`} className={dialogStyles.message}>
        {message}
      </p>
      {error && (
        <p role="alert" className={dialogStyles.error}>
          {error}
        </p>
      )}
      <div className={dialogStyles.buttons}>
        <Button ref={cancelButton} onClick={() => onCancel()}>
          {cancelLabel}
        </Button>
        {children}
      </div>
    </dialog>
  );
}
