"use client";

import { type ReactNode, useSyncExternalStore } from "react";

const inUtc = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "UTC" });
const inOwnZone = new Intl.DateTimeFormat("en", { dateStyle: "medium" });
const neverChanges = () => () => {};

/** A time's day where the reader is. The server cannot know that, so its HTML has the day in UTC. */
export function LocalDay({ time }: { time: number }): ReactNode {
  return useSyncExternalStore(
    neverChanges,
    () => inOwnZone.format(time),
    () => inUtc.format(time),
  );
}
