"use client";

import { useEffect, useMemo } from "react";
import type { State } from "../core/state";
import { store } from "../tab";
import type { LeaveRequest } from "../types";
import { useSignal } from "./use-signal";

function requestOf({ phase, attempt, question }: State): LeaveRequest | null {
  if (!question) return null;
  const canSave = question.guards.some(({ options }) => options.save);
  return {
    navigation: attempt.navigation,
    message: question.message,
    stay: () => store.answer(question, false),
    leave: () => store.answer(question, true),
    saveAndLeave: canSave ? () => store.save(question) : undefined,
    saving: phase === "saving",
    error: question.saveError,
  };
}

/** The state, while its question is for the dialog. */
function readAskingState(): State | null {
  const { question } = store.state;
  return question && !question.confirm ? store.state : null;
}

/** For dialogs: the open question, or null. While it is mounted, `window.confirm` is not used. */
export function useLeaveRequest(): LeaveRequest | null {
  useEffect(() => store.addDialog(), []);
  const state = useSignal(readAskingState, null, store.moved);
  return useMemo(() => state && requestOf(state), [state]);
}
