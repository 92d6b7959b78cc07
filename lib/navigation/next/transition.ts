// Next's navigation is a React transition. This marks it, so that the provider can keep it from
// committing, and takes it back when a guard objects.
//
// Assumes: Next calls `onRouterTransitionStart` inside that transition, so state set from there
//   renders and commits with the new page.
//   Test: "text typed during a slow navigation asks" in lab/hosts.
// Assumes: a `replaceState` without Next's `__NA` makes the router drop what it was doing and show
//   the address. Test: "… asks; Stay changes nothing, and Leave goes on" in lab/hosts.
import { startTransition } from "react";
import * as position from "../browser/position";
import * as travel from "../browser/travel";
import type { Entry } from "../browser/visits";
import type { Attempt } from "../core/attempt";
import type { Guard } from "../core/guards";
import { Signal } from "../core/signal";
import type { Router } from "./instance";

/** State that travels with a transition: the one of `attempt`, or one that needs no guard. */
export interface Mark {
  attempt?: Attempt;
  /** The guards that have agreed to it, and that React has rendered with the new page. */
  staying: Set<Guard>;
}

/** How a transition came about. */
export interface Start {
  attempt: Attempt;
  /** The app may have set state of its own in it. */
  carriesAppState: boolean;
  /** The entry whose page is on screen, if the app has written the new address ahead of the page. */
  writtenOver?: Entry;
}

/** React holds every transition while an async action runs. The question waits this long for it. */
const actionPatienceMs = 500;

export const wait = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** The latest. A provider that mounts with the new page, as for another locale, starts with it. */
export let latestMark: Mark | undefined;
/** The transition that has started, and has neither committed nor been dropped. */
export let inFlight: Start | undefined;
/** State that its listeners set is a part of the transition that is starting. */
export const marked: Signal<Mark> = new Signal();
/** With the attempt whose transition has been taken back. */
export const takenBack: Signal<Attempt> = new Signal();
/** Next drops the result of the Server Action that is running. */
export const interrupted: Signal = new Signal();

/** More than one if Next keeps another locale's root layout hidden. */
let providers: { router: Router }[] = [];
const providerRendered = new Signal();
const markCommitted = new Signal();
let rendering: Mark | undefined;
let committed: Mark | undefined;

/** Undefined while no provider is mounted. */
export function router(): Router | undefined {
  return providers[0]?.router;
}

export function started(start: Start): void {
  inFlight = start;
  setMark(start.attempt);
  interrupted.emit();
}

/** Next has dropped its transition for one that stays on the page. Returns its attempt. */
export function dropped(): Attempt | undefined {
  const attempt = inFlight?.attempt;
  inFlight = undefined;
  if (attempt) setMark();
  interrupted.emit();
  return attempt;
}

function setMark(attempt?: Attempt): void {
  const mark: Mark = { attempt, staying: new Set() };
  latestMark = mark;
  startTransition(() => marked.emit(mark));
}

/** Makes the router drop whatever it is doing, and show the address. */
export function resetRouter(): void {
  dropped();
  // Assumes: Next finds the page in the entry's state. Given its very own tree, Next 15 keeps the
  //   result of `useParams()`. Test: "an effect that depends on useParams() …" in lab/hosts.
  position.lendOriginalState();
  history.replaceState({ ...history.state, __NA: false }, "", location.href);
}

/**
 * Next runs its router's work in one queue, and React commits its transitions together. So while
 * a question is open there must be no transition: a Server Action would wait behind it, or be
 * posted to its destination, and so would state that was set beside the push.
 */
export async function takeBack(): Promise<void> {
  if (inFlight?.writtenOver) position.rewindTo(inFlight.writtenOver);
  await travel.returnToShown();
  // Assumes: within `popstate` React renders a transition at once, which is before Next 15 has
  //   dropped the new page. Test: "text typed while nuqs's page loads asks …" in lab/hosts.
  if (inFlight && window.event?.type === "popstate") await wait(0);
  // A traversal that came during that wait is dealt with in its own turn.
  if (!inFlight || position.isMidTraversal()) return;
  const { attempt, carriesAppState, writtenOver } = inFlight;
  resetRouter();
  takenBack.emit(attempt);
  // Assumes: nuqs keeps the value that it wrote until a `popstate`, and Next ignores one with no
  //   state. Test: "nuqs's replace with shallow: false asks …" in lab/hosts.
  if (writtenOver) dispatchEvent(new PopStateEvent("popstate"));

  if (!carriesAppState || !router()) return;
  await Promise.race([markCommitted.next(), wait(actionPatienceMs)]);
}

/** The provider renders whenever the store is `checking`, and that flushes urgent updates. */
export async function applyUpdates(): Promise<void> {
  if (router()) await providerRendered.next();
}

// What the provider tells.

/** Lends its router, and hears the marks. Returns what to call when it unmounts. */
export function connect(router: Router, onMark: (mark: Mark) => void): () => void {
  const provider = { router };
  const unsubscribe = marked.subscribe(onMark);
  providers.push(provider);
  return () => {
    unsubscribe();
    providers = providers.filter((other) => other !== provider);
    providerRendered.emit();
  };
}

export function onRendered(): void {
  providerRendered.emit();
}

/** Whether React may go on rendering a tree that has this mark. */
export function mayRender(
  mark: Mark | undefined,
  mayCommit: (attempt: Attempt) => boolean,
): boolean {
  if (mark?.attempt && mark !== committed && !mayCommit(mark.attempt)) return false;
  rendering = mark;
  return true;
}

/** React commits the mark that it rendered last. Returns it, unless it has committed before. */
export function onCommit(): Mark | undefined {
  if (rendering === committed) return;
  committed = rendering;
  if (committed?.attempt === inFlight?.attempt) inFlight = undefined;
  markCommitted.emit();
  return committed;
}
