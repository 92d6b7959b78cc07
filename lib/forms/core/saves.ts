// From a submit to its verdict. Text is deleted only when a save is confirmed.
import { sameFields } from "@/lib/fields";
import type { EventOf } from "./events";
import type { Fault } from "./failure";
import { type FormState, hasWorked, inUse, isOpen, isRunning, type Save } from "./state";

export function submitted<V, R>(
  state: FormState<V, R>,
  { trigger, by, sent, values }: EventOf<"submitted", V, R>,
): FormState<V, R> {
  const id = state.saves + 1;
  const before = { ...state.saved, fields: state.saved.fields ?? sent };
  const start = { phase: "running", verdict: "unknown", since: "nothing" } as const;
  const asideBefore = state.aside?.isInForm ? state.aside : undefined;
  const save = { id, trigger, by, sent, values, before, asideBefore, ...start, isLeaving: false };
  return { ...state, saved: before, save, saves: id, isUsed: true, ...inUse };
}

/** What was sent is now what is saved. */
export function succeed<V, R>(
  state: FormState<V, R>,
  save: Save<V, R>,
  verdict: "likely" | "confirmed",
  now: Save<V, R>["sent"],
): FormState<V, R> {
  const next = { ...state, save: { ...save, verdict }, failure: undefined };
  // An earlier sign has settled the fields, and the form may have started again since.
  if (hasWorked(save)) {
    return verdict === "confirmed" && state.aside?.isInForm ? { ...next, aside: undefined } : next;
  }

  const isAsSent = sameFields(save.sent, now);
  // An app may go on to empty or reload its fields, and that is no edit.
  const startsAgain = save.by === "app" && (isAsSent || save.since === "nothing");
  const copy = { text: save.sent, saved: save.before.fields, isInForm: true };
  const earlier = state.aside?.isInForm ? undefined : state.aside;
  return {
    ...next,
    saved: {
      values: save.values,
      version: state.hasModel ? state.record.version : state.saved.version,
      fields: startsAgain ? undefined : save.sent,
    },
    isDirty: !startsAgain && !isAsSent,
    record: { ...state.record, isWaiting: false },
    awaitsRecordOf: save.trigger,
    aside: verdict === "likely" ? copy : earlier,
  };
}

/** The app's own code runs on after a reply that was kept from it, and knows less than we do. */
function wasHeldBack({ save, failure }: FormState<unknown, unknown>): boolean {
  return save?.verdict === "failed" && failure?.fault.isHeldBack === true;
}

function fail<V, R>(
  state: FormState<V, R>,
  save: Save<V, R>,
  fault: Fault<R>,
  now: Save<V, R>["sent"],
): FormState<V, R> {
  const { trigger, by } = save;
  const failure = wasHeldBack(state) && !fault.isHeldBack ? state.failure : { fault, trigger, by };
  const next: FormState<V, R> = { ...state, save: { ...save, verdict: "failed" }, failure };
  // It had looked like a success. If the form has let go of the text, its copy stays set aside.
  if (!hasWorked(save) || !state.aside?.isInForm) return next;
  const isDirty = !sameFields(save.before.fields, now);
  return {
    ...next,
    saved: save.before,
    isDirty,
    aside: save.asideBefore,
    awaitsRecordOf: undefined,
  };
}

export function replied<V, R>(
  state: FormState<V, R>,
  { id, reply, isLast, now }: EventOf<"replied", V, R>,
): FormState<V, R> {
  const before = state.save;
  if (before?.id !== id) return state;
  if (before.phase === "abandoned") return isLast ? { ...state, save: undefined } : state;

  const result = "result" in reply ? reply.result : before.result;
  const save = { ...before, result, phase: isLast ? "ended" : before.phase };
  const next = { ...state, save, reports: reportsAfter(state, reply.verdict, isLast) };
  if (save.verdict === "confirmed") return next;
  if (reply.verdict === "failed") return fail(next, save, reply.fault, now);
  if (save.verdict === "failed") return next;
  if (reply.verdict !== "unknown") return succeed(next, save, reply.verdict, now);
  if (before.phase === "hinted" && isLast) return succeed(next, save, "likely", now);
  return isLast ? { ...next, failure: undefined } : next;
}

function reportsAfter<V, R>(
  { save, reports }: FormState<V, R>,
  verdict: Save<V, R>["verdict"],
  isLast: boolean,
): FormState<V, R>["reports"] {
  if (save?.by !== "app" || !isLast) return reports;
  // A library's refusal says nothing of whether the handler behind it would report a failure.
  if (verdict === "confirmed") return "results";
  return verdict === "unknown" && reports === "untried" ? "nothing" : reports;
}

export function markedSaved<V, R>(
  state: FormState<V, R>,
  { now, values }: EventOf<"markedSaved", V, R>,
): FormState<V, R> {
  if (wasHeldBack(state)) return state;
  const reports = state.reports === "results" ? state.reports : "successes";
  const { save } = state;
  const isForLast = isOpen(save) || save?.verdict === "likely" || isRunning(save);
  const isRetry = save?.verdict === "failed" && save.since !== "typed";
  if (save && save.phase !== "abandoned" && (isForLast || isRetry)) {
    return succeed({ ...state, reports }, save, "confirmed", now);
  }
  if (save) return state;

  // The app has saved with no submit, as from a button's `onClick`.
  const event = { type: "submitted", trigger: "submit", by: "app", sent: now, values } as const;
  const next = submitted(state, event);
  return next.save ? succeed(next, { ...next.save, phase: "ended" }, "confirmed", now) : state;
}
