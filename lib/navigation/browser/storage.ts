/** An object from sessionStorage. Missing, blocked and garbage all mean that nothing is known. */
export function readStored<T>(name: string): Record<string, T> {
  try {
    return { ...(JSON.parse(sessionStorage[name]) as Record<string, T>) };
  } catch {
    return {};
  }
}

/** For what is nice to have after a reload. Blocked or full storage is no fault. */
export function tryToStore(name: string, value: unknown): void {
  try {
    sessionStorage[name] = JSON.stringify(value);
  } catch {
    // It lasts as long as the document, then.
  }
}
