// The one place where `history` is wrapped. Each wrapper calls what was there before, so other
// scripts can wrap the same methods, before or after.
import * as position from "./position";
import * as travel from "./travel";

export interface HistoryListeners {
  /** Before a `pushState` or `replaceState`, with what the caller gave. */
  onWrite(state: Record<string, unknown> | null, url: string | URL | null | undefined): void;
  /** A script starts a traversal. Returns whether that has been taken care of. */
  onGo(delta: number): boolean;
}

export function wrapHistory(listeners: HistoryListeners): void {
  for (const kind of ["push", "replace"] as const) {
    const write = history[`${kind}State`].bind(history);
    history[`${kind}State`] = (state, title, url) => {
      // A replace now would overwrite an entry that the tab is only passing through.
      if (kind === "replace" && travel.isReturning) return;
      listeners.onWrite(state, url);
      position.stamp(kind, state, (stamped) => write(stamped, title, url));
      if (travel.isReturning) travel.passedThrough();
    };
  }

  const go = history.go.bind(history);
  history.go = (delta = 0) => {
    if (!listeners.onGo(delta)) go(delta);
  };
  history.back = () => history.go(-1);
  history.forward = () => history.go(1);
}
