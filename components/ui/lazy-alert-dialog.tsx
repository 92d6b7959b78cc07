"use client";

import { type ComponentType, type ReactNode, useEffect, useState } from "react";
import { ConfirmDialog, type ConfirmDialogProps } from "./confirm-dialog";

type Dialog = ComponentType<ConfirmDialogProps>;

let fetched: Dialog | undefined;

async function load(): Promise<void> {
  fetched ??= await import("./alert-dialog").then(
    ({ AlertDialog }) => AlertDialog,
    () => undefined,
  );
}

function loadWhenIdle(): void {
  // Safari has no idle callback.
  (window.requestIdleCallback ?? setTimeout)(load);
}

function chooseDialog(): Dialog {
  if (!fetched) return ConfirmDialog;
  // Only the browser's dialog can open above one of its kind, a full screen or another kit's modal.
  const covered =
    document.fullscreenElement ?? document.querySelector("dialog[open], [aria-modal=true]");
  return covered ? ConfirmDialog : fetched;
}

/**
 * `<AlertDialog>`, fetched once the page is idle. Until it is there, or if it cannot be fetched,
 * `<ConfirmDialog>` asks, so a question never waits for the network.
 */
export function LazyAlertDialog(props: ConfirmDialogProps): ReactNode {
  useEffect(loadWhenIdle, []);
  return props.open && <OpenDialog {...props} />;
}

function OpenDialog(props: ConfirmDialogProps): ReactNode {
  // Chosen once: a change of dialog would move the focus, and the button under the pointer.
  const [Chosen] = useState(chooseDialog);
  return <Chosen {...props} />;
}
