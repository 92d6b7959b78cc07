import * as position from "./browser/position";
import type { Attempt, Destination } from "./core/attempt";
import { type Guard, isInside } from "./core/guards";
import { store } from "./tab";
import type { ConfirmLeaveOptions } from "./types";

export const nowhere: Destination = { to: null, type: "unload" };

/**
 * Asks the guards with no navigation, as before signing out. After Leave their `discard` has run,
 * and a navigation that follows does not ask again.
 */
export function confirmLeave(): Promise<boolean>;
/** The same for a part of the page, such as a drawer that is about to close. */
export function confirmLeave(options: ConfirmLeaveOptions): Promise<boolean>;
export async function confirmLeave({ within }: ConfirmLeaveOptions = {}): Promise<boolean> {
  if (within === null) {
    throw new TypeError("confirmLeave() got null as `within`. Is its ref on a mounted element?");
  }
  return askGuards((guard) => !within || isInside(guard, within));
}

/** Resolves to whether the guards that it concerns have agreed to lose their text. */
export async function askGuards(concerns: (guard: Guard) => boolean): Promise<boolean> {
  // With no watchers, as in a unit test, nobody tells of clicks or typing since the last Leave.
  if (!position.isKnown()) store.interacted();
  // With nobody to ask, a navigation that is under way is left alone.
  if (!store.guards.on().some(concerns)) return true;

  // There is nowhere to go, so to go is to arrive.
  const repeat = (): void => store.arrived(attempt);
  const attempt: Attempt = store.report({ destination: nowhere, by: "app", concerns, repeat });
  store.startOver(attempt);
  return (await attempt.ended) === "arrived";
}
