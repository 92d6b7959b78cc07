// How a save's result or error is read.
import { isRecord } from "@/lib/fields";
import type { ReadResult } from "./types";

const signInPath = /\/(log[-_]?in|sign[-_]?in|auth|sso|oauth2?|authorize)(\/|\.|$)/i;

/** The members in which results carry what went wrong. */
export const errorKeys = ["error", "errors", "serverError", "validationErrors", "fieldErrors"];

function saysSomething(value: unknown): boolean {
  if (value instanceof Error) return true;
  if (typeof value === "object" && value !== null) return Object.values(value).some(saysSomething);
  return Boolean(value);
}

function readEnvelope(result: Record<string, unknown>): boolean | undefined {
  const { success, ok, status } = result;
  if (errorKeys.some((key) => saysSomething(result[key]))) return false;
  if (success === false || ok === false || status === "error") return false;
  return success === true || ok === true || status === "success" ? true : undefined;
}

/** Whether a result says that the save worked. Undefined if it says neither. */
export function readResult(result: unknown): boolean | undefined {
  if (typeof result === "boolean") return result;
  if (result instanceof Error) return false;
  if (!isRecord(result)) return undefined;
  // A `Response` is read by its `ok`. After a redirect, that is the sign-in page's.
  if (result instanceof Response && result.redirected && isSignInPage(new URL(result.url))) {
    return false;
  }
  // next-safe-action and its like put the action's own envelope in `data`.
  const { data } = result;
  const isWrapper = isRecord(data) && ["success", "ok"].some((key) => key in data);
  const [outer, inner] = [readEnvelope(result), isWrapper ? readEnvelope(data) : undefined];
  return outer === undefined || inner === false ? inner : outer;
}

/** `readResult`, or the app's own reader. One that throws has found no success. */
export function readWith<Result>(
  read: ReadResult<Result> | undefined,
  result: Result,
): ReturnType<ReadResult<Result>> {
  if (!read) return readResult(result);
  try {
    return read(result);
  } catch (error) {
    console.error("readResult has thrown, so the save counts as failed.", error);
    return false;
  }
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
