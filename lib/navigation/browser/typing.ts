// A question that opened in mid-word would take the focus: letters would be lost, and a space would
// press Stay. So one that the user has not just asked for waits for a pause in the typing.

import type { Attempt } from "../core/attempt";
import { Signal } from "../core/signal";
import { store } from "../tab";

/** Longer than the gap between two words, and shorter than it takes to read a question. */
const pauseMs = 1000;

export function watchTyping(): void {
  const paused = new Signal();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isKeyDown = false;
  /** The attempt whose question has waited for a pause, until the user turns to that question. */
  let interrupting: { attempt: Attempt; since: number } | undefined;

  function keepWaiting(): void {
    store.holdQuestions(() => paused.next());
    clearTimeout(timer);
    timer = setTimeout(onPause, pauseMs);
  }

  function onPause(): void {
    const { phase, attempt } = store.state;
    interrupting = phase === "checking" ? { attempt, since: performance.now() } : undefined;
    store.holdQuestions(undefined);
    paused.emit();
  }

  /** Whether the user goes on typing, unaware of the question that has opened in the pause. */
  function typesOn({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (!interrupting || interrupting.attempt !== store.state.attempt) return false;
    // These two also press a button, once there has been time to read.
    if (key === " " || key === "Enter") return performance.now() < interrupting.since + pauseMs;
    return !ctrlKey && !metaKey && /^(.|Backspace|Dead|Process)$/u.test(key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    isKeyDown = true;
    if (event.key === "Tab") interrupting = undefined;
    if (event.key === "Escape") store.holdQuestions(undefined);
    // The dialog closes and returns the focus before the browser inserts this key's text.
    if (typesOn(event) && store.isDialogAsking()) {
      keepWaiting();
      store.withdrawQuestion();
    }
  }

  const listeners: Record<string, (event: KeyboardEvent) => void> = {
    keydown: onKeyDown,
    keyup() {
      isKeyDown = false;
    },
    // Without a key it is a paste, a drop or a widget's click, and no more of it will follow.
    input: () => isKeyDown && keepWaiting(),
    // What these start is the user's own wish, and is asked about at once.
    click: () => store.holdQuestions(undefined),
    submit: () => store.holdQuestions(undefined),
  };
  for (const [type, listener] of Object.entries(listeners)) {
    addEventListener(type, listener as EventListener, true);
  }
}
