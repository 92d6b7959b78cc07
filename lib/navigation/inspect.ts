"use client";

import { type Guard, isOn } from "./core/guards";
import type { State } from "./core/state";
import { useSignal } from "./react/use-signal";
// For developer tools: what the guards are doing. It only reads. It is internal, so index.ts does
// not export it, and an app that has no such tool gets none of its code.
import { store } from "./tab";
import type { NavigationDetails } from "./types";

/** @internal */
export interface GuardFacts {
  /** The same for as long as the guard is mounted. */
  id: number;
  name: string | undefined;
  element: Element | undefined;
  /** Whether it has something to lose. Its `when` may still let a navigation through. */
  isOn: boolean;
  /** If it was among the guards that asked last, the navigation that they asked about. */
  askedAbout: NavigationDetails | undefined;
  /** That question is still open. */
  isAsking: boolean;
}

const ids = new WeakMap<Guard, number>();
const none: readonly GuardFacts[] = [];
let lastId = 0;
let lastAsked: { guards: Guard[]; navigation: NavigationDetails } | undefined;
let snapshot = none;

function noteQuestion({ attempt, question }: State): void {
  if (question) lastAsked = { guards: question.guards, navigation: attempt.navigation };
}

function factsOf(guard: Guard): GuardFacts {
  const id = ids.get(guard) ?? ++lastId;
  ids.set(guard, id);
  return {
    id,
    name: guard.options.name,
    element: guard.options.element?.current ?? undefined,
    isOn: isOn(guard),
    askedAbout: lastAsked?.guards.includes(guard) ? lastAsked.navigation : undefined,
    isAsking: store.state.question?.guards.includes(guard) ?? false,
  };
}

function isUnchanged(facts: GuardFacts, index: number): boolean {
  const before = Object.values(snapshot[index] ?? {});
  return Object.values(facts).every((value, at) => value === before[at]);
}

/** The same array until a fact changes. */
function readGuards(): readonly GuardFacts[] {
  // From the first reading on, so a panel that was closed meanwhile still knows who asked. A signal
  // keeps a listener once, however often it is given.
  store.moved.subscribe(noteQuestion);
  noteQuestion(store.state);
  const facts = store.guards.all().map(factsOf);
  if (facts.length !== snapshot.length || !facts.every(isUnchanged)) snapshot = facts;
  return snapshot;
}

/**
 * The guards on the page, in the order of their mounting. Empty on the server.
 * @internal
 */
export function useGuardFacts(): readonly GuardFacts[] {
  return useSignal(readGuards, none, store.guards.changed, store.moved);
}
