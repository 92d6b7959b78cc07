// React Router allows one blocker at a time, so all guards share this one. It is also the only
// place that hears of a navigation with no loader before it is over, so the events start here.
import { useEffect, useEffectEvent, useRef } from "react";
import { createPath, type Location, useBlocker, useHref, useLocation } from "react-router";
import type {
  PortableGuard,
  PortableListeners,
  PortableNavigation,
  PortableOutcome,
} from "./types";

type Guard = { current: PortableGuard };

export interface Members {
  guards: Set<Guard>;
  listeners: Set<{ current: PortableListeners }>;
}

interface Answer {
  leave: boolean;
  asked: Guard[];
}

type End = (outcome: PortableOutcome, arrival?: Partial<PortableNavigation>) => void;

const samePage = (a: Location, b: Location): boolean =>
  a.pathname === b.pathname && a.search === b.search;

function safely(run: () => void): void {
  try {
    run();
  } catch (error) {
    reportError(error);
  }
}

/** Asks in turn, until one refuses. Guards with no `confirm` ask once, together. */
async function askAll(guards: Guard[]): Promise<boolean> {
  for (const { current } of guards) {
    if (current.enabled && current.confirm && !(await current.confirm())) return false;
  }
  const rest = guards
    .map(({ current }) => current)
    .filter(({ enabled, confirm }) => enabled && !confirm);
  const message = rest.find((guard) => guard.message)?.message;
  return rest.length === 0 || confirm(message ?? "Leave without saving?");
}

/** Announces a navigation. Returns what ends it, for the same listeners. */
function begin({ listeners }: Members, navigation: PortableNavigation, agreed: Guard[]): End {
  const audience = [...listeners];
  for (const { current } of audience) safely(() => current.onStart?.(navigation));
  return (outcome, arrival) => {
    if (outcome === "complete") for (const { current } of agreed) safely(() => current.discard?.());
    for (const { current } of audience)
      safely(() => current.onEnd?.({ ...navigation, ...arrival }, outcome));
  };
}

export function useSharedBlocker(members: Members): void {
  const here = useLocation();
  const base = useHref("/").replace(/\/$/, "");
  const end = useRef<End>(undefined);
  // The newest navigation that waits for an answer. The blocker lags behind it by a transition.
  const held = useRef<{ from: Location; to: Location }>(undefined);
  const question = useRef<Promise<Answer>>(undefined);

  const urlOf = (at: Location): URL => new URL(base + createPath(at), location.href);
  const objectors = (): Guard[] => [...members.guards].filter(({ current }) => current.enabled);

  function start(from: Location, to: Location, agreed: Guard[] = []): void {
    end.current?.("cancel");
    end.current = samePage(from, to)
      ? undefined
      : begin(members, { from: urlOf(from), to: urlOf(to), fromKey: from.key }, agreed);
  }

  const blocker = useBlocker(({ currentLocation: from, nextLocation: to }) => {
    const block = !samePage(from, to) && objectors().length > 0;
    if (block) held.current = { from, to };
    else start(from, to);
    return block;
  });

  const ask = useEffectEvent(async (): Promise<Answer> => {
    const asked = objectors();
    // Not `.catch(reportError)`: jsdom, where an app's unit tests run, lacks that name.
    const leave = await askAll(asked).catch((error) => reportError(error));
    return { leave: Boolean(leave), asked };
  });

  const settle = useEffectEvent(({ leave, asked }: Answer) => {
    if (!held.current) return;
    const { from, to } = held.current;
    // The newest navigation takes over an open question, so the answer waits for its blocker.
    if (blocker.state === "blocked" && blocker.location.key !== to.key) return;
    question.current = undefined;
    if (blocker.state !== "blocked") return;
    held.current = undefined;
    if (!leave) return blocker.reset();
    start(from, to, asked);
    blocker.proceed();
  });

  // After a render, so that "mark as saved, then navigate" in one tick does not ask.
  useEffect(() => {
    if (blocker.state === "blocked" && held.current) question.current ??= ask();
    question.current?.then(settle);
  }, [blocker]);

  const arrive = useEffectEvent((at: Location) => {
    end.current?.("complete", { to: urlOf(at), toKey: at.key });
    end.current = undefined;
  });
  useEffect(() => arrive(here), [here]);
}
