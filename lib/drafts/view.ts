/** What React is to show of a form, for `useSyncExternalStore`. */
export interface View<Shown> {
  subscribe: (listener: () => void) => () => void;
  get: () => Shown;
  /** Renders if any member has changed, once the present events are over. */
  publish: () => void;
}

export function createView<Shown extends object>(first: Shown, compute: () => Shown): View<Shown> {
  const listeners = new Set<() => void>();
  let shown = first;
  let isDue = false;

  function publishNow(): void {
    isDue = false;
    const next = compute();
    if (Object.entries(next).every(([key, value]) => value === Reflect.get(shown, key))) return;
    shown = next;
    for (const listener of listeners) listener();
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    get: () => shown,
    publish() {
      if (!isDue) queueMicrotask(publishNow);
      isDue = true;
    },
  };
}
