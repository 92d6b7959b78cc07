// The transition that Next has in flight, and the two things every watcher needs: a way to report
// a navigation, and a way to take it back.
import { type Attempt, begin, move, type Sighting, until } from "../store/machine";
import { CANCELLED, DONE, GOING } from "../store/phases";
import type { NavigationDetails } from "../types";
import { returning, returnToShown, shown } from "./position";

interface Router {
  push(href: string, options?: { scroll?: boolean }): void;
  replace(href: string, options?: { scroll?: boolean }): void;
  refresh(): void;
}

/** Filled in from outside, so that the watchers import neither React nor Next. */
export const bridge: {
  /** Makes an attempt part of the React transition that is starting. */
  mark?: (attempt?: Attempt) => void;
  router?: Router;
  basePath: string;
  /** Called when a script starts a traversal. */
  onGo?: () => void;
  watching?: boolean;
} = { basePath: "" };

let inFlight: Attempt | undefined;

export function track(attempt: Attempt): void {
  inFlight = attempt;
  bridge.mark?.(attempt);
}

/** Stops tracking the transition. Returns its attempt, unless that had committed already. */
function release(): Attempt | undefined {
  const attempt = inFlight;
  if (!attempt || attempt.phase === DONE) return;
  inFlight = undefined;
  attempt.held = false;
  bridge.mark?.();
  return attempt;
}

/** Next has dropped its transition for a shallow update. An open question stays open. */
export function superseded(): void {
  const attempt = release();
  if (attempt?.phase === GOING) move(attempt, CANCELLED);
}

async function undo(): Promise<void> {
  if (!returning) returnToShown();
  if (returning) await until(() => !returning);
  // Without `__NA`, Next takes this for the app's own call and syncs its router to it.
  if (release()) history.replaceState({ ...history.state, __NA: false }, "", location.href);
}

type Destination = Pick<NavigationDetails, "to" | "type"> & Partial<NavigationDetails>;

export const describe = (destination: Destination): Sighting => ({
  navigation: { from: new URL(shown.href), fromKey: shown.key, willUnload: false, ...destination },
  undo,
});

export const report = (destination: Destination, rest?: Partial<Sighting>): Attempt =>
  begin({ ...describe(destination), ...rest });
