"use client";

import { type ReactNode, useState } from "react";
import { Banner } from "../_shell/banner";
import { Log, useLog } from "../_shell/log";
import { NoteField, useNote } from "../_shell/note";
import { useRouteChangeEvents } from "./nextjs-router-events";
import { useRouterEvents } from "./router-events";

export function RouteChangeDemo(): ReactNode {
  const note = useNote();
  const [lines, log] = useLog();
  const [stopped, setStopped] = useState(false);

  function stop(): boolean {
    setStopped(true);
    return false;
  }
  const { allowRouteChange } = useRouteChangeEvents({
    onBeforeRouteChange: note.unsaved ? stop : undefined,
    discard: note.discard,
    onRouteChangeStart: (target) => log(`onRouteChangeStart ${target}`),
    onRouteChangeComplete: (target) => log(`onRouteChangeComplete ${target}`),
  });
  function leave(): void {
    setStopped(false);
    allowRouteChange();
  }
  if (stopped && !note.unsaved) setStopped(false);

  return (
    <>
      <NoteField
        note={note}
        label="nextjs-router-events"
        hint="No prompt at a reload: onBeforeRouteChange hears only of routes within the app."
      />
      {stopped && <Banner stay={() => setStopped(false)} leave={leave} />}
      <Log title="useRouteChangeEvents" lines={lines} />
    </>
  );
}

export function RouterEventsDemo(): ReactNode {
  const [lines, log] = useLog();
  useRouterEvents({
    routeChangeStart: (url) => log(`routeChangeStart ${url}`),
    routeChangeComplete: (url) => log(`routeChangeComplete ${url}`),
    routeChangeError: ({ cancelled }, url) =>
      log(`routeChangeError ${url}, cancelled: ${cancelled}`),
  });
  return <Log title="router.events" lines={lines} />;
}
