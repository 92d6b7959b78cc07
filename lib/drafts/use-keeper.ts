"use client";

import { useLayoutEffect, useState, useSyncExternalStore } from "react";
import { findEarlyEdits, repeatEarlyEdits, stopWatching } from "./early-edits";
import type { Keeper, Shown } from "./keeper";

export const nothingShown: Shown = {
  draft: { offers: [], offer: undefined, problem: undefined },
  dirty: false,
};

/** A store for React, whose state is worked out from the form's. */
export class View<State extends object> {
  readonly #listeners = new Set<() => void>();
  #isDue = false;

  constructor(
    public state: State,
    private readonly compute: () => State,
  ) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Renders if any member has changed, once the present events are over. */
  publish(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      const next = this.compute();
      if (Object.entries(next).every(([key, value]) => value === Reflect.get(this.state, key)))
        return;
      this.state = next;
      for (const listener of this.#listeners) listener();
    });
  }
}

/** Ties a keeper to the component that renders its form. */
export function useKeeper<Form extends Keeper>(
  keeper: Form,
  options: Form["options"],
): Form["view"]["state"] {
  const { view } = keeper;
  const shown = useSyncExternalStore(
    view.subscribe,
    () => view.state,
    () => view.state,
  );
  const isHydrating = useSyncExternalStore(
    view.subscribe,
    () => false,
    () => typeof document !== "undefined",
  );
  const [earlyEdits] = useState(() => (isHydrating ? findEarlyEdits() : []));

  useLayoutEffect(() => keeper.update(options, shown));
  useLayoutEffect(() => {
    stopWatching();
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => repeatEarlyEdits(earlyEdits.splice(0), keeper));
    return () => keeper.detach();
  }, [keeper, earlyEdits]);
  return shown;
}
