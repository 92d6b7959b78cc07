// Puts whatever went wrong with a save into words for users.
import { envelopeOf } from "@/lib/drafts/internal";
import { isRecord, isText } from "@/lib/fields";
import { at, isMachineTalk, isUnanswered, statusOf } from "./machine-errors";
import { type FormMessages, wordsOf } from "./messages";
import { type Problem, problemsIn } from "./problems";
import type { SaveFailure, SaveTrigger } from "./types";

/** A failure before it is worded. `reason` is the app's own sentence, if it gave one. */
export interface Fault extends Partial<SaveFailure> {
  kind: SaveFailure["kind"];
  reason?: string;
  /** A message that says more than that of its `kind`. */
  words?: "tooLarge" | "probablyTooLarge" | "redirectedAway" | "unconfirmed";
  /** Whether the reply was kept from the app, which so cannot tell the user. */
  isHeldBack?: boolean;
  /** Where it was heard, for the inspector. */
  source?: "result" | "throw" | "redirect" | "request" | "tracked" | "validation" | "error";
}

const unknownAction = /Server Action.* not found|find Server Action/i;

/** RTK Query has the text of a request that got no answer under `error`. */
function textOf(error: unknown): string {
  const text = at(error, at(error, "status") === "FETCH_ERROR" ? "error" : "message");
  return isText(text) ? text.replace(/^\[GraphQL\] /gm, "") : "";
}

function faultOfProblems(problems: Problem[]): Fault {
  const byName = new Map<string, Set<string>>();
  // Each sentence once: zod 3 lists its issues as `errors` too.
  for (const [name, sentence] of problems)
    byName.set(name, new Set(byName.get(name)).add(sentence));
  const { "": reason, ...errors } = Object.fromEntries(
    [...byName].map(([name, sentences]) => [name, [...sentences].join(" ")]),
  );
  return { kind: Object.keys(errors).length > 0 ? "invalid" : "refused", reason, errors };
}

export function faultOfResult(result: unknown): Fault {
  if (result instanceof Response && result.ok && result.redirected) {
    return { kind: "signedOut", signInUrl: new URL(result.url), result };
  }
  const envelope = envelopeOf(result);
  const { error, message, status, statusText } = envelope;
  // Beside a `statusText`, as in Supabase's results, the error is whatever a proxy has sent.
  const known = isText(statusText) && faultOfStatus(Number(status));
  if (known) return { ...known, result };

  // An error that is returned, with no more beside it, is read as if it had been thrown.
  const isError = isText(at(error, "message")) || isUnanswered(Object(error), textOf(error));
  if (isError && problemsIn({ ...envelope, error: null }).length === 0) {
    return { ...faultOfError(error), result };
  }
  const fault = faultOfProblems(problemsIn(envelope));
  return { ...fault, reason: fault.reason ?? ((isText(message) && message) || undefined), result };
}

export function faultOfError(
  cause: unknown,
  online: boolean = globalThis.navigator?.onLine !== false,
): Fault {
  const error = isRecord(cause) ? cause : {};
  const text = textOf(error);
  if (error.name === "UnrecognizedActionError" || unknownAction.test(text)) {
    return { kind: "outdated", cause };
  }
  if (isUnanswered(error, text)) return { kind: online ? "unreachable" : "offline", cause };

  const status = statusOf(error) ?? 0;
  const known = faultOfStatus(status);
  const reason = isMachineTalk(error, text) ? undefined : text;
  if (known) return { ...known, reason, cause };

  // zod and zsa list a validation's problems on the error, oRPC and tRPC in its `data`. axios has
  // the app's own reply, but that to a crash is not for users.
  const reply = status < 500 ? at(error, "response.data") : undefined;
  const problems = [error, error.data, at(error, "data.zodError"), reply].flatMap(problemsIn);
  const sentence = reason ?? at(reply, "message");
  if (isText(sentence)) problems.unshift(["", sentence]);
  return problems.length > 0 ? { ...faultOfProblems(problems), cause } : { kind: "crashed", cause };
}

/** What a status says, whatever words a proxy has sent with it. */
export function faultOfStatus(status: number): Fault | undefined {
  if (status === 401) return { kind: "signedOut" };
  if (status === 413) return { kind: "refused", words: "tooLarge" };
  return [502, 503, 504].includes(status) ? { kind: "unreachable" } : undefined;
}

export function toFailure(
  fault: Fault,
  trigger: SaveTrigger,
  given?: FormMessages,
): Fault & SaveFailure {
  const { reason, words, kind, errors = {} } = fault;
  const messages = wordsOf(given);
  // An unconfirmed save is not known to have failed.
  const prefix = words === "unconfirmed" ? "" : messages.failurePrefix;
  return {
    ...fault,
    errors,
    trigger,
    message: `${prefix} ${reason ?? messages[words ?? kind]}`.trim(),
  };
}

/** The whole of a failure, for a dialog that covers the fields. */
export function describeFailure({ message, errors }: SaveFailure): string {
  return [message, ...new Set(Object.values(errors))].join(" ");
}
