"use client";

import { useSyncExternalStore } from "react";
import { answer, current, dialogs, question } from "./store/machine";
import { saveAndLeave } from "./store/save-and-leave";
import { subscribe } from "./subscribe";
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
        ? () => void saveAndLeave(asked)
        : undefined,
      saving: !!asked.saving,
      error: asked.error,
    };
  }
  return request;
}

function subscribeDialog(onChange: () => void): () => void {
  const unsubscribe = subscribe(onChange);
  dialogs.add(onChange);
  return () => {
    unsubscribe();
    dialogs.delete(onChange);
    // With the last dialog gone, nobody could answer. Strict Mode subscribes again before this.
    queueMicrotask(() => !dialogs.size && readRequest()?.stay());
  };
}

/** For dialogs: the open question, or null. While it is mounted, `window.confirm` is not used. */
export function useLeaveRequest(): LeaveRequest | null {
  return useSyncExternalStore(subscribeDialog, readRequest, () => null);
}
