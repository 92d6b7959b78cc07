"use client";

import { createContext, type ReactNode, use } from "react";
import { type NavigationDetails, useHistoryEntries, useNavigationEvents } from "@/lib/navigation";
import { Log, type LogLine, useLog } from "./log";

const EventLines = createContext<LogLine[]>([]);
const entriesShown = 8;

const pathOf = (url: URL | null): string => (url ? url.pathname + url.search + url.hash : "");

/** Belongs in a layout, so that it hears the navigations between pages. */
export function EventRecorder({ children }: { children: ReactNode }): ReactNode {
  const [lines, log] = useLog();
  const record =
    (event: string) =>
    ({ type, to }: NavigationDetails): void =>
      log(`${event} ${type} ${pathOf(to)}`);
  useNavigationEvents({
    onStart: record("start"),
    onComplete: record("complete"),
    onCancel: record("cancel"),
    onError: record("error"),
  });
  return <EventLines value={lines}>{children}</EventLines>;
}

export function LivePanel(): ReactNode {
  const { entries, current, index } = useHistoryEntries();
  const first = Math.max(0, Math.min(index - entriesShown / 2, entries.length - entriesShown));
  return (
    <section
      aria-label="Live"
      className="sticky top-6 grid grid-cols-1 gap-5 rounded-xl border bg-card p-4"
    >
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
