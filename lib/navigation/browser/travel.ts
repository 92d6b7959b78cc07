// Our own moves through the history: on to an entry, or back to the one on screen.
import { Signal } from "../core/signal";
import { navigationApi } from "./navigation-api";
import * as position from "./position";
import type { Entry } from "./visits";
import * as visits from "./visits";

/** A step that only moves an iframe fires no event, so silence for this long is taken for one. */
const silentStepMs = 300;

/** Whether a traversal is being undone. */
export let isReturning: boolean = false;
/** Whether the `history.go()` that is running is ours. */
export let isStepping: boolean = false;

const returned = new Signal();
/** Set while the way there may hold an iframe's entries. */
let sought: Entry | undefined;
let stepping: ReturnType<typeof setInterval> | undefined;

export function to(target: Entry): void {
  stopSeeking();
  if (navigationApi) {
    // The promise rejects when another navigation wins, which the watchers see for themselves.
    navigationApi.traverseTo(target.key).committed.catch(() => {});
  } else {
    if (hasEntriesOfFrames()) seek(target);
    stepTowards(target);
  }
}

/** Resolves when the address is that of the page on screen. */
export async function returnToShown(): Promise<void> {
  if (!isReturning) returnIfAway();
  if (isReturning) await returned.next();
}

/** The address has changed. Returns whether that is a part of our move, and no destination. */
export function passedThrough(): boolean {
  const target = sought;
  stopSeeking();
  if (isReturning) {
    returnIfAway();
    return true;
  }
  if (!target || target.key === position.address.key) return false;
  to(target);
  return true;
}

function returnIfAway(): void {
  isReturning = position.isMidTraversal();
  if (isReturning) to(position.shown);
  else returned.emit();
}

function stepTowards(target: Entry): void {
  isStepping = true;
  history.go(target.index - position.address.index);
  isStepping = false;
}

/** `history.go()` counts the entries of iframes, and our indexes do not. */
function hasEntriesOfFrames(): boolean {
  const { index } = position.shown;
  return history.length > index + visits.beside(index, 1).length;
}

/** With such entries on the way, a step falls short. So it is made again until we are there. */
function seek(target: Entry): void {
  let stepsLeft = history.length;
  sought = target;
  stepping = setInterval(() => {
    if (stepsLeft-- > 0) stepTowards(target);
    else stopSeeking();
  }, silentStepMs);
  addEventListener("beforeunload", stopSeeking);
  addEventListener("pagehide", stopSeeking);
}

function stopSeeking(): void {
  sought = undefined;
  clearInterval(stepping);
  removeEventListener("beforeunload", stopSeeking);
  removeEventListener("pagehide", stopSeeking);
}
