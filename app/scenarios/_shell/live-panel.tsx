"use client";

import { createContext, type ReactNode, use, useEffect } from "react";
import { type NavigationDetails, useHistoryEntries, useNavigationEvents } from "@/lib/navigation";
import { Log, type LogLine, useLog } from "./log";

const EventLines = createContext<LogLine[]>([]);
const entriesShown = 8;

const pathOf = (url: URL | null): string => (url ? url.pathname + url.search + url.hash : "");

/** After an error Next loads the whole document, and the log goes with this one. */
const errorKey = "scenarios.failed-navigation";

function keepForNextDocument(lines: string[]): void {
  try {
    sessionStorage.setItem(errorKey, lines.join("\n"));
  } catch {
    // With storage blocked, the log starts empty.
  }
}

function takeKeptLines(): string[] {
  try {
    const lines = sessionStorage.getItem(errorKey)?.split("\n") ?? [];
    sessionStorage.removeItem(errorKey);
    return lines;
  } catch {
    return [];
  }
}

const lineOf = (event: string, { type, to }: NavigationDetails): string =>
  `${event} ${type} ${pathOf(to)}`;

/** Belongs in a layout, so that it hears the navigations between pages. */
export function EventRecorder({ children }: { children: ReactNode }): ReactNode {
  const [lines, log] = useLog();
  useEffect(() => takeKeptLines().forEach((line) => void log(line)), [log]);
  useNavigationEvents({
    onStart: (navigation) => log(lineOf("start", navigation)),
    onComplete: (navigation) => log(lineOf("complete", navigation)),
    onCancel: (navigation) => log(lineOf("cancel", navigation)),
    onError(navigation) {
      log(lineOf("error", navigation));
      keepForNextDocument([lineOf("start", navigation), lineOf("error", navigation)]);
    },
  });
  return <EventLines value={lines}>{children}</EventLines>;
}

/** Where the panel stands below the demo, this keeps its last two events in sight. */
export function LatestEvents(): ReactNode {
  const lines = use(EventLines).slice(0, 2);
  return (
    <ol
      // The panel's own log is the one for screen readers.
      aria-hidden
      data-latest-events
      className="pointer-events-none sticky bottom-2 grid gap-1 rounded-lg border bg-muted px-3 py-2 font-mono text-xs shadow-md empty:hidden xl:hidden"
    >
      {lines.map(({ id, text }) => (
        <li key={id} className="truncate text-muted-foreground first:text-foreground">
          {text.replace("/scenarios", "…")}
        </li>
      ))}
    </ol>
  );
}

export function LivePanel(): ReactNode {
  const { entries, current, index } = useHistoryEntries();
  const first = Math.max(0, Math.min(index - entriesShown / 2, entries.length - entriesShown));
  return (
    <section aria-label="Live" className="grid grid-cols-1 gap-5 rounded-xl border bg-card p-4">
      <div className="min-h-11">
        <p className="font-medium text-sm">This tab’s history</p>
        <ol
          aria-label="This tab’s history"
          start={first + 1}
          className="wrap-anywhere mt-2 grid list-decimal gap-1 pl-7 font-mono text-muted-foreground text-xs"
        >
          {entries.slice(first, first + entriesShown).map(({ key, url }) => (
            <li
              key={key}
              aria-current={key === current?.key}
              className="aria-[current=true]:font-semibold aria-[current=true]:text-brand"
            >
              {pathOf(url)}
            </li>
          ))}
        </ol>
      </div>
      <Log title="Navigation events" lines={use(EventLines)} />
    </section>
  );
}
