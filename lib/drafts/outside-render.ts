// `isDirty` may be called while React renders: by the guard as the page is about to change, by
// `useIsGuarded`, or by the app. It reads the form, and what it finds must wait for that render's end.

let depth = 0;

/** Runs a reading that a render may have asked for. */
export function maybeInRender<Result>(read: () => Result): Result {
  depth++;
  try {
    return read();
  } finally {
    depth--;
  }
}

/** Runs what sets React's state or calls the app: at once, or else just after such a reading. */
export function outsideRender(update: () => void): void {
  if (depth > 0) queueMicrotask(update);
  else update();
}
