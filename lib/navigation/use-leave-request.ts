"use client";

import { useMembership, useStore } from "./bindings";
import { type Attempt, amenders, answer, current, dialogs, question } from "./store/machine";
import { saveAndLeave } from "./store/save-and-leave";
import type { LeaveRequest } from "./types";

let request: LeaveRequest | null = null;
let inputs: unknown[] = [];

function readRequest(): LeaveRequest | null {
  const asked = question;
  if (!current || !asked?.shared) return null;
  const latest = [asked, current, asked.saving, asked.error];
  if (latest.some((input, index) => input !== inputs[index])) {
    inputs = latest;
    request = {
      navigation: current.navigation,
      message: asked.message,
      stay: () => answer(asked, false),
      leave: () => answer(asked, true),
      saveAndLeave: asked.guards.some((guard) => guard.current.save)
        ? () => saveAndLeave(asked)
        : undefined,
      saving: !!asked.saving,
      error: asked.error,
    };
  }
  return request;
}

/** "Save and leave" repeats the navigation, and only a link itself knows its `scroll` option. */
function redoByLink(attempt: Attempt): void {
  const link = (window.event?.target as Element | undefined)?.closest?.("a");
  const { redo, held, navigation } = attempt;
  if (!link || !held || navigation.willUnload) return;
  attempt.redo = () => {
    if (link.isConnected) link.click();
    if (current === attempt && !attempt.held) redo?.();
  };
}

function dialogsChanged(): void {
  amenders.add(redoByLink);
  // With the last dialog gone, nobody could answer. Strict Mode mounts it again before this.
  queueMicrotask(() => !dialogs.size && readRequest()?.stay());
}

/** For dialogs: the open question, or null. While it is mounted, `window.confirm` is not used. */
export function useLeaveRequest(): LeaveRequest | null {
  useMembership(dialogs, null, dialogsChanged);
  return useStore(readRequest, null);
}
