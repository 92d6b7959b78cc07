import { unstable_isUnrecognizedActionError } from "next/navigation";
import type { Failure } from "./actions";

function reasonFor(error: unknown): string {
  if (!navigator.onLine) return "You are offline.";
  if (unstable_isUnrecognizedActionError(error)) {
    return "The app has been updated, so this page must be reloaded first.";
  }
  return error instanceof TypeError
    ? "The server could not be reached."
    : "The server did not accept the request.";
}

/** For an action's `catch`: a request that got no proper reply, as a result like any other. */
export function requestFailure(error: unknown): Failure {
  return { kind: "failed", reason: reasonFor(error) };
}
