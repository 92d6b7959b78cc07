// Whose action is this? A Server Action's request does not say who called it, and Next queues them,
// so it can leave long after its cause. A guard that gives `saving` names its save. For any other,
// a submit or a click within its element stands for one.
import { lastUseWithin, latestUse, typedAfter } from "../browser/uses";
import { type Guard, saveOf } from "../core/guards";
import { store } from "../tab";

/** After a reply, how soon the same submit's next request leaves: the next in a chain or queue. */
const nextRequestMs = 1000;

export interface Owner {
  guard: Guard;
  /** False if the action may as well be another's. Its redirect then asks this guard too. */
  certain: boolean;
}

/** A request leaves. Returns what to call when it has ended, which gives its owners. */
export function findOwners(): () => Owner[] {
  const claims = store.guards.all().map(claim);
  return () => claims.flatMap((settle) => settle?.() ?? []);
}

/** Undefined if the request that leaves now is not this guard's. */
function claim(guard: Guard): (() => Owner | undefined) | undefined {
  const save = saveOf(guard);
  if (guard.options.saving && !save) return;
  if (save && latestUse?.isRunning() && latestUse.earlierSaves.includes(save.id)) return;
  // A request that outlives a save was only queued behind it.
  const isSameSave = (): boolean => saveOf(guard)?.id === save?.id;
  if (save?.awaited) return () => (isSameSave() ? { guard, certain: true } : undefined);

  // Nobody will tell when this save is over, so it goes by what the user has done.
  const use = lastUseWithin.get(guard);
  if (!use || performance.now() > use.until) return;
  if (use !== latestUse && latestUse?.isRunning()) return;
  const isOnlyCause = use === latestUse && (Boolean(use.submitted) || use.isRunning());
  return () => {
    use.until = performance.now() + nextRequestMs;
    const hasNewerText = typedAfter(use.inputsBefore, guard.options.element?.current);
    return isSameSave() ? { guard, certain: isOnlyCause && !hasNewerText } : undefined;
  };
}
