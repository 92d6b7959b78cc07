"use client";

// Stands in for a toast library. Like theirs, `toast.promise` keeps the outcome to itself.
import { type ReactNode, useEffect, useState } from "react";

interface Message {
  text: string;
  state: "loading" | "success" | "error";
}

const shownFor = 5000;
let show: ((message: Message) => void) | undefined;

function promise(work: Promise<unknown>, words: { loading: string; success: string }): void {
  show?.({ text: words.loading, state: "loading" });
  work.then(
    () => show?.({ text: words.success, state: "success" }),
    (error: Error) => show?.({ text: error.message, state: "error" }),
  );
}

export const toast: { promise: typeof promise } = { promise };

export function Toaster(): ReactNode {
  const [message, setMessage] = useState<Message>();
  useEffect(() => {
    show = setMessage;
    if (!message || message.state === "loading") return;
    const timer = setTimeout(() => setMessage(undefined), shownFor);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <div aria-live="polite" className="pointer-events-none fixed inset-x-4 bottom-4 z-10 flex">
      {message && (
        <p
          data-state={message.state}
          className="mx-auto rounded-xl border bg-card px-4 py-3 font-medium text-sm shadow-lg data-[state=error]:text-destructive"
        >
          {message.text}
        </p>
      )}
    </div>
  );
}
