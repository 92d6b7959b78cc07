"use client";

import type { ComponentType, ReactNode } from "react";
import { useLeaveRequest } from "@/lib/navigation";
import { Button } from "./ui/button";
import { ConfirmDialog, type ConfirmDialogProps } from "./ui/confirm-dialog";

export interface LeaveDialogProps {
  title?: string;
  /** Shown when the guard has no `message` of its own. */
  message?: string;
  stayLabel?: string;
  leaveLabel?: string;
  saveLabel?: string;
  savingLabel?: string;
  /** Words for a failed "Save and leave". By default, the error's own message. */
  describeError?: (error: Error) => string;
  /** How the Leave button looks. */
  tone?: "danger" | "neutral";
  /** What draws the question, such as `LazyAlertDialog`. By default, the browser's `<dialog>`. */
  dialog?: ComponentType<ConfirmDialogProps>;
}

/** The question that guards share. Mount it once, in the root layout. */
export function LeaveDialog({
  title = "Leave without saving?",
  message = "You have changes that are not saved yet. If you leave, they are discarded.",
  stayLabel = "Stay",
  leaveLabel = "Leave",
  saveLabel = "Save and leave",
  savingLabel = "Saving…",
  describeError = (error) => error.message,
  tone = "danger",
  dialog: Dialog = ConfirmDialog,
}: LeaveDialogProps): ReactNode {
  const request = useLeaveRequest();
  const { stay, leave, saveAndLeave, saving, error } = request ?? {};

  return (
    <Dialog
      open={request !== null}
      title={title}
      message={request?.message ?? message}
      error={error && describeError(error)}
      cancelLabel={stayLabel}
      onCancel={() => stay?.()}
    >
      <Button variant={tone === "danger" ? "danger" : "secondary"} onClick={leave}>
        {leaveLabel}
      </Button>
      {saveAndLeave && (
        // Not `disabled`, which would drop the focus.
        <Button variant="primary" aria-disabled={saving} aria-live="polite" onClick={saveAndLeave}>
          {saving ? savingLabel : saveLabel}
        </Button>
      )}
    </Dialog>
  );
}
