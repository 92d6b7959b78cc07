// Puts whatever went wrong with a save into words for users.
import { errorKeys, readResult } from "@/lib/drafts";
import { isRecord, isText } from "@/lib/fields";
import type { FormMessages } from "../messages";
import type { FieldErrors, SaveFailure } from "../types";
import type { Failure } from "./state";

/** A failure before it is worded. `reason` is the app's own sentence, if it gave one. */
export interface Fault<Result = never>
  extends Pick<SaveFailure<Result>, "kind" | "result" | "cause" | "signInUrl"> {
  reason?: string;
  errors?: FieldErrors;
  /** A message that says more than that of its `kind`. */
  words?: "tooLarge" | "probablyTooLarge" | "redirectedAway" | "unconfirmed";
  /** Whether the reply was kept from the app, which so cannot tell the user. */
  isHeldBack?: boolean;
}

const networkError = /fetch|network|load failed/i;
const unknownAction = /Server Action.* not found|find Server Action/i;
/** What Next, React or a gateway says, which is no help to a user. */
const machineTalk =
  /unexpected response|Minified React|Server Components|Internal Server Error|Bad Gateway|Service Unavailable|Gateway Time|Too Large|^NEXT_/i;

function sentencesIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(sentencesIn);
  if (isRecord(value)) return isText(value.message) ? [value.message] : [];
  return isText(value) && value !== "" ? [value] : [];
}

/** Nested errors get dotted names. zod's `fieldErrors` and `_errors` are looked into. */
function byField(value: unknown, path = ""): [string, string][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]): [string, string][] => {
    const isWrapper = ["fieldErrors", "formErrors", "_errors"].includes(key);
    const name = isWrapper ? path : [path, key].filter(Boolean).join(".");
    const sentences = sentencesIn(item);
    return sentences.length > 0 ? [[name, sentences.join(" ")]] : byField(item, name);
  });
}

/** The sentences in an envelope, by field name. Those about no field have an empty name. */
function problemsIn(envelope: Record<string, unknown>): [string, string][] {
  return errorKeys.flatMap((key): [string, string][] => {
    const value = envelope[key];
    // In the others, "message" is the name of a field.
    const mayBeOneError = key === "error" || key === "serverError" || !isRecord(value);
    const sentences = mayBeOneError ? sentencesIn(value) : [];
    if (sentences.length > 0) return [["", sentences.join(" ")]];
    return isRecord(value) ? byField(value) : [];
  });
}

export function faultOfResult<Result>(result: Result): Fault<Result> {
  if (result instanceof Response) {
    const signInUrl = result.ok && result.redirected ? new URL(result.url) : undefined;
    if (signInUrl) return { kind: "signedOut", signInUrl, result };
    return { kind: "refused", ...faultOfStatus(result.status), result };
  }
  if (result instanceof Error) return { ...faultOfError(result, true), result };

  const outer: Record<string, unknown> = isRecord(result) ? result : {};
  const envelope =
    readResult({ ...outer, data: undefined }) !== false && isRecord(outer.data)
      ? outer.data
      : outer;
  const problems = problemsIn(envelope);
  const fields = problems.filter(([name]) => name !== "");
  const general = problems.flatMap(([name, sentence]) => (name === "" ? sentence : []));
  return {
    kind: fields.length > 0 ? "invalid" : "refused",
    reason: (general.length > 0 ? general : sentencesIn(envelope)).join(" ") || undefined,
    errors: Object.fromEntries(fields),
    result,
  };
}

export function faultOfError(cause: unknown, online: boolean): Fault {
  const { name, message, digest }: Record<string, unknown> = isRecord(cause) ? cause : {};
  const text = isText(message) ? message : "";
  if (digest === "NEXT_HTTP_ERROR_FALLBACK;401") return { kind: "signedOut", cause };
  // In production Next hides the message of an error that the server threw, and adds a digest.
  if (digest) return { kind: "crashed", cause };
  if (name === "UnrecognizedActionError" || unknownAction.test(text)) {
    return { kind: "outdated", cause };
  }
  const isNetwork =
    (name === "TypeError" && networkError.test(text)) || /^Connection closed/.test(text);
  if (isNetwork || name === "TimeoutError")
    return { kind: online ? "unreachable" : "offline", cause };
  const isFault = /^(Type|Reference|Syntax|Range)Error$/.test(String(name));
  if (!text || isFault || machineTalk.test(text)) return { kind: "crashed", cause };
  return { kind: "refused", reason: text, cause };
}

/** What a status says, whatever words a proxy has sent with it. */
export function faultOfStatus(status: number): Fault | undefined {
  if (status === 401) return { kind: "signedOut" };
  if (status === 413) return { kind: "refused", words: "tooLarge" };
  return [502, 503, 504].includes(status) ? { kind: "unreachable" } : undefined;
}

export function toFailure<Result>(
  { fault: { reason, words, isHeldBack, errors = {}, ...fault }, trigger, by }: Failure<Result>,
  messages: Required<FormMessages>,
): SaveFailure<Result> {
  // It is not known to have failed.
  const prefix = words === "unconfirmed" ? "" : messages.failurePrefix;
  const message = `${prefix} ${reason ?? messages[words ?? fault.kind]}`.trim();
  return {
    ...fault,
    message,
    errors,
    trigger,
    ...(by === "app" && !isHeldBack && { shownByApp: true }),
  };
}

/** The whole of a failure, for a dialog that covers the fields. */
export function describeFailure({ message, errors }: SaveFailure): string {
  return [message, ...new Set(Object.values(errors))].join(" ");
}
