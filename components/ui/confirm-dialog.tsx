"use client";

import * as AlertDialog from "@radix-ui/react-alert-dialog";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { Button } from "./button";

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

/** A modal question. Focus starts on the cancel button, and returns to where it was. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { open, title, message, error, cancelLabel = "Cancel", onCancel, children } = props;
  const opener = useRef<Element | null>(null);
  const content = useRef<HTMLDivElement>(null);

  // For a moment after this opens, Radix still gives Escape to the modal underneath.
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "Escape" || !content.current?.contains(document.activeElement)) return;
      event.preventDefault();
      onCancel();
    }
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, [onCancel]);

  return (
    <AlertDialog.Root open={open} onOpenChange={onCancel}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="fixed inset-0 z-50 bg-black/50" />
        <AlertDialog.Content
          ref={content}
          className="fixed top-1/2 left-1/2 z-50 max-h-[calc(100%-2rem)] w-[calc(100%-2rem)] max-w-md -translate-1/2 overflow-auto rounded-xl border bg-surface p-6 shadow-xl"
          onOpenAutoFocus={() => {
            opener.current = document.activeElement;
          }}
          // A menu that closes under the dialog hands the focus to its button.
          onBlur={({ currentTarget, relatedTarget }) => {
            if (relatedTarget && !currentTarget.contains(relatedTarget))
              opener.current = relatedTarget;
          }}
          onCloseAutoFocus={() => {
            if (opener.current instanceof HTMLElement)
              opener.current.focus({ preventScroll: true });
            opener.current = null;
          }}
        >
          <AlertDialog.Title className="font-semibold text-lg tracking-tight">
            {title}
          </AlertDialog.Title>
          <AlertDialog.Description className="mt-2 text-muted text-sm">
            {message}
          </AlertDialog.Description>
          {error && (
            <p role="alert" className="mt-3 text-danger text-sm">
              {error}
            </p>
          )}
          <div className="mt-6 flex flex-col gap-2 sm:flex-row sm:justify-end">
            <AlertDialog.Cancel asChild>
              <Button>{cancelLabel}</Button>
            </AlertDialog.Cancel>
            {children}
          </div>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
