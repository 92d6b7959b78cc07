const locked = "The database is locked by another task.";

const reasons: Record<string, string> = {
  SQLITE_BUSY: locked,
  SQLITE_LOCKED: locked,
  SQLITE_FULL: "The database’s disk is full.",
  SQLITE_READONLY: "The database is read-only.",
  NO_ANSWER: "The database did not answer in time.",
};

/** Over HTTP, the client keeps the server's status in the error's cause. */
function isUnauthorised(error: unknown): boolean {
  const cause = error instanceof Error && error.cause;
  return cause instanceof Error && "status" in cause && cause.status === 401;
}

/** Why a write failed, in words that are safe to show: no path, host or SQL. */
export function describeFailure(error: unknown): string {
  if (isUnauthorised(error)) return "The database refused the server’s DATABASE_AUTH_TOKEN.";
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return reasons[code] ?? "The database is not available. The server’s log has the cause.";
}
