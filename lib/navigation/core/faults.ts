/** Shows a fault in the app's code as an uncaught error. */
export function reportFault(error: unknown): void {
  // jsdom has no `reportError`.
  if (typeof reportError === "function") reportError(error);
  else console.error(error);
}

/** Runs the app's code. If that throws, the fault is reported and `fallback` is the result. */
export function safely<T>(run: () => T, fallback?: T): T | undefined {
  try {
    return run();
  } catch (error) {
    reportFault(error);
    return fallback;
  }
}
