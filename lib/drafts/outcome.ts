// How a save's result or error is read.
import { isRecord } from "./storage";

const signInPath = /\/(log[-_]?in|sign[-_]?in|auth|sso|oauth2?|authorize)(\/|\.|$)/i;

function saysSomething(value: unknown): boolean {
  if (value instanceof Error) return true;
  if (typeof value === "object" && value !== null) return Object.values(value).some(saysSomething);
  return Boolean(value);
}

/** Whether a result is `false`, or has an `error` or `errors` that is not empty. */
export function isRefusal(result: unknown): boolean {
  if (!isRecord(result)) return result === false;
  return saysSomething(result.error) || saysSomething(result.errors);
}

/** Whether an address has one of the usual paths of a sign-in page. */
export function isSignInPage({ pathname }: URL): boolean {
  return signInPath.test(pathname);
}

/** Where `redirect()` leads. Next reports one by rejecting the action's promise with this digest. */
export function redirectOf(error: unknown): URL | undefined {
  const digest = isRecord(error) ? String(error.digest) : "";
  const address = digest.match(/^NEXT_REDIRECT;\w+;(.*);\d+;$/)?.[1];
  return address === undefined ? undefined : new URL(address, location.href);
}
