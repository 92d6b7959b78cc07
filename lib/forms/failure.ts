// Puts whatever went wrong with a save into words for users.
import { controlsOf, isRecord, isText } from "@/lib/drafts/toolkit";
import type { FormMessages } from "./messages";
import type { FieldErrors, SaveFailure, SaveTrigger } from "./types";

/** A failure before it is worded. `reason` is the app's own sentence, if it gave one. */
export interface Fault<Result = never>
  extends Pick<SaveFailure<Result>, "kind" | "result" | "cause" | "signInUrl"> {
  reason?: string;
  errors?: FieldErrors;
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

/** Nested errors get dotted names, and zod's `fieldErrors` is looked into. */
function byField(value: unknown, prefix = ""): [string, string][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]): [string, string][] => {
    const sentences = sentencesIn(item);
    if (sentences.length > 0) return [[prefix + key, sentences.join(" ")]];
    return byField(item, key === "fieldErrors" ? prefix : `${prefix}${key}.`);
  });
}

export function faultOfResult<Result>(result: Result): Fault<Result> {
  const { error, errors }: Record<string, unknown> = isRecord(result) ? result : {};
  // In `errors`, "message" is the name of a field.
  const general = [...sentencesIn(error), ...(isRecord(errors) ? [] : sentencesIn(errors))];
  const fields = [
    ...(sentencesIn(error).length > 0 ? [] : byField(error)),
    ...(isRecord(errors) ? byField(errors) : []),
  ];
  return {
    kind: fields.length > 0 ? "invalid" : "refused",
    reason: general.join(" ") || undefined,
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

/** What the browser's validation objects to, if anything. */
export function faultOfValidation(form: HTMLFormElement): Fault | undefined {
  if (form.noValidate || !form.matches(":invalid")) return undefined;
  const invalid = controlsOf(form).filter((control) => control.matches(":invalid"));
  const errors = invalid.map(({ name, validationMessage }) => [name, validationMessage]);
  return { kind: "invalid", errors: Object.fromEntries(errors) };
}

export function toFailure<Result>(
  { reason, errors = {}, ...fault }: Fault<Result>,
  trigger: SaveTrigger,
  messages: FormMessages,
): SaveFailure<Result> {
  const message = `${messages.failurePrefix} ${reason ?? messages[fault.kind]}`.trim();
  return { ...fault, message, errors, trigger };
}

/** The whole of a failure, for a dialog that covers the fields. */
export function describeFailure({ message, errors }: SaveFailure): string {
  return [message, ...new Set(Object.values(errors))].join(" ");
}
