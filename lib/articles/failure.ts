const locked = "The database is locked by another task.";

const reasons: Record<string, string> = {
  SQLITE_BUSY: locked,
  SQLITE_LOCKED: locked,
  SQLITE_FULL: "The database’s disk is full.",
  SQLITE_READONLY: "The database is read-only.",
};

/** Why a write failed, in words that are safe to show: no path, host or SQL. */
export function describeFailure(error: unknown): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return reasons[code] ?? "The database is not available. The server’s log has the cause.";
}
