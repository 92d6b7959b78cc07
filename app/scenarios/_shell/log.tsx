"use client";

import { type ReactNode, useCallback, useRef, useState } from "react";

export interface LogLine {
  id: number;
  text: string;
}

/** The latest lines, newest first, and a function that adds one. */
export function useLog(): [LogLine[], (text: string) => void] {
  const [lines, setLines] = useState<LogLine[]>([]);
  const count = useRef(0);
  const log = useCallback((text: string) => {
    const line = { id: ++count.current, text };
    setLines((lines) => [line, ...lines].slice(0, 10));
  }, []);
  return [lines, log];
}

export function Log({ title, lines }: { title: string; lines: LogLine[] }): ReactNode {
  return (
    <div>
      <p className="font-medium text-sm">{title}</p>
      {lines.length === 0 && <p className="mt-2 text-muted-foreground text-xs">Nothing yet.</p>}
      <ol aria-label={title} reversed className="wrap-anywhere mt-2 grid gap-1.5 font-mono text-xs">
        {lines.map(({ id, text }) => (
          <li
            key={id}
            className="border-l-2 pl-2 text-muted-foreground first:border-brand first:text-foreground"
          >
            {text}
          </li>
        ))}
      </ol>
    </div>
  );
}
