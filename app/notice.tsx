"use client";

import { type ReactNode, useEffect, useSyncExternalStore } from "react";
import { Button } from "@/components/ui/button";
import { useNavigationEvents } from "@/lib/navigation";
import { UndoDelete } from "./articles/undo-delete";

interface Message {
  text: string;
  /** Stays until it is closed or its page is left, and does not time out. */
  lasting?: boolean;
  /** Whether the page that it is meant for has been reached. */
  landed: boolean;
  /** The article whose Delete it offers to undo. Not a function, as it may outlive a page load. */
  deletedId?: number;
}

const shownFor = 6000;
/** Long enough for a slow page load, and too short for a return from another site. */
const storedFor = 20_000;
const storageKey = "guarded-notice";
const listeners = new Set<() => void>();
let current: Message | undefined;

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function setMessage(message: Message | undefined): void {
  current = message;
  for (const listener of listeners) listener();
  // One that has landed is for that page alone.
  const page = message?.landed ? location.href : undefined;
  // After a release, Next reaches the next page by loading it afresh.
  try {
    if (message)
      sessionStorage.setItem(storageKey, JSON.stringify({ ...message, page, at: Date.now() }));
    else sessionStorage.removeItem(storageKey);
  } catch {
    // Without storage, only such a page load loses the message.
  }
}

function showStoredMessage(): void {
  try {
    const {
      text,
      lasting,
      deletedId,
      page = location.href,
      at,
    } = JSON.parse(sessionStorage.getItem(storageKey) ?? "{}");
    if (typeof text === "string" && page === location.href && Date.now() - at < storedFor)
      setMessage({ text, lasting, deletedId, landed: true });
    sessionStorage.removeItem(storageKey);
  } catch {
    // Storage is blocked, or holds something else.
  }
}

/** Tells the user something on the page that they are about to land on. */
export function showNotice(
  text: string,
  options: Pick<Message, "lasting" | "deletedId"> = {},
): void {
  setMessage({ text, ...options, landed: false });
}

/** Takes the notice away, once what it says is out of date. */
export function hideNotice(): void {
  setMessage(undefined);
}

export function useNotice(): Message | undefined {
  return useSyncExternalStore(
    subscribe,
    () => current,
    () => undefined,
  );
}

/** Where `showNotice` speaks. It is mounted once, in the root layout. */
export function Notice(): ReactNode {
  const message = useNotice();

  useEffect(showStoredMessage, []);
  useNavigationEvents({
    onComplete: () =>
      current && setMessage(current.landed ? undefined : { ...current, landed: true }),
  });
  useEffect(() => {
    if (!message?.landed || message.lasting) return;
    const timer = setTimeout(() => setMessage(undefined), shownFor);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <div aria-live="polite" className="pointer-events-none fixed inset-x-4 bottom-4 z-10 flex">
      {message && (
        <section
          aria-label="Notice"
          className="mx-auto flex items-center gap-3 rounded-xl border border-success/50 bg-card py-1.5 pr-1.5 pl-4 text-sm shadow-lg"
        >
          <p className="font-medium">{message.text}</p>
          {message.deletedId && (
            <UndoDelete
              id={message.deletedId}
              onFailure={(text) => current === message && setMessage({ ...message, text })}
              onUndone={() => setMessage({ text: "Brought back.", landed: true })}
            />
          )}
          <Button
            variant="ghost"
            className="pointer-events-auto"
            onClick={() => setMessage(undefined)}
          >
            Close
          </Button>
        </section>
      )}
    </div>
  );
}
