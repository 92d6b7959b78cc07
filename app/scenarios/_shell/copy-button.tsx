"use client";

import { type ReactNode, useState } from "react";

export function CopyButton({ text, name }: { text: string; name: string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("No clipboard access: select the text");
    }
  }

  return (
    <button
      type="button"
      onClick={copy}
      onBlur={() => setOutcome(undefined)}
      className="absolute top-1.5 right-2 cursor-pointer rounded-md bg-card px-2 py-1.5 text-muted-foreground text-xs hover:bg-accent hover:text-foreground"
    >
      <span aria-live="polite">{outcome ?? "Copy"}</span>
      <span className="sr-only"> {name}</span>
    </button>
  );
}
