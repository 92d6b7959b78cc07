// From a submit to its verdict.
import { type Fields, sameFields } from "@/lib/fields";
import type { EventOf } from "./events";
import type { Reply } from "./reply";
import {
  type Evidence,
  type FormState,
  hasWorked,
  isOpen,
  isRunning,
  type Save,
  savesOf,
  withSave,
} from "./state";

/** An app that never tells a verdict must not make the form hold on to every text. */
const mostEarlier = 4;

export function submitted<V, R>(
  state: FormState<V, R>,
  { trigger, by, sent, values }: EventOf<"submitted", V, R>,
): FormState<V, R> {
  const id = state.saves + 1;
  const saved = { ...state.saved, fields: state.saved.fields ?? sent };
  const edits = { text: sent, saved: saved.fields };
  const start = { phase: "running", verdict: "unknown" } as const;
  const save = { id, trigger, by, edits, sent, values, before: saved, ...start };
  const waiting = savesOf(state).filter((other) => isRunning(other) || isOpen(other));
  return { ...state, saved, save, saves: id, earlier: waiting.slice(-mostEarlier), isUsed: true };
}

/** What was sent is now what is saved. */
export function succeed<V, R>(
  state: FormState<V, R>,
  save: Save<V, R>,
  verdict: "likely" | "confirmed",
  evidence: Evidence,
  now: Fields,
): FormState<V, R> {
  const judged = { ...save, verdict, evidence };
  const later = savesOf(state).filter(({ id }) => id > save.id);
  const failure = later.length > 0 ? state.failure : undefined;
  // A sign, or a later save, has settled the fields already.
  if (save.isAbandoned) return withSave(state, judged);
  if (hasWorked(save) || later.some(hasWorked)) return { ...withSave(state, judged), failure };

  return {
    ...withSave(state, { ...judged, before: state.saved }),
    saved: {
      values: save.values,
      version: state.hasModel ? state.record.version : state.saved.version,
      fields: save.sent,
    },
    isDirty: !sameFields(save.sent, now),
    failure,
    // An earlier save that is still open can no longer be what the record has.
    earlier: withSave(state, judged).earlier.filter(
      (other) => other.id >= save.id || isRunning(other),
    ),
    record: { ...state.record, isWaiting: false },
    awaitsRecordOf: save.trigger,
  };
}

/** The app's own code runs on after a reply that was kept from it, and knows less than we do. */
function wasHeldBack({ save, failure }: FormState<unknown, unknown>): boolean {
  return save?.verdict === "failed" && failure?.fault.isHeldBack === true;
}

function fail<V, R>(
  state: FormState<V, R>,
  save: Save<V, R>,
  { fault, evidence }: Reply<R> & { verdict: "failed" },
  now: Fields,
): FormState<V, R> {
  const { id, trigger, by, before, isAbandoned } = save;
  const next = withSave(state, { ...save, verdict: "failed", evidence });
  const later = savesOf(state).filter((other) => other.id > id);
  if (isAbandoned || later.some(hasWorked)) return next;
  const isNews = later.length === 0 && (fault.isHeldBack || !wasHeldBack(state));
  const failure = isNews ? { fault, trigger, by } : state.failure;
  if (!hasWorked(save)) return { ...next, failure };
  // It had looked like a success.
  const isDirty = !sameFields(before.fields ?? now, now);
  return { ...next, failure, saved: before, isDirty, awaitsRecordOf: undefined };
}

export function replied<V, R>(
  state: FormState<V, R>,
  { id, reply, isLast, now }: EventOf<"replied", V, R>,
): FormState<V, R> {
  const before = savesOf(state).find((save) => save.id === id);
  if (!before) return state;
  const result = "result" in reply ? reply.result : before.result;
  const save = { ...before, result, phase: isLast ? "ended" : before.phase };
  const next = { ...withSave(state, save), reports: reportsAfter(state, save, reply) };

  // An app may reset its form before it has the answer.
  const isFinal = save.verdict === "confirmed" && save.evidence !== "reset";
  if (reply.verdict === "failed") return isFinal ? next : fail(next, save, reply, now);
  if (save.verdict === "confirmed" || save.verdict === "failed") return next;
  if (reply.verdict !== "unknown") return succeed(next, save, reply.verdict, reply.evidence, now);
  if (!isLast || save.verdict !== "unknown") return next;
  if (before.phase === "hinted" && save.evidence)
    return succeed(next, save, "likely", save.evidence, now);
  return id === state.save?.id ? { ...next, failure: undefined } : next;
}

function reportsAfter<V, R>(
  { reports }: FormState<V, R>,
  save: Save<V, R>,
  { verdict }: Reply<R>,
): FormState<V, R>["reports"] {
  if (save.by !== "app" || isRunning(save)) return reports;
  // A library's refusal says nothing of whether the handler behind it would report a failure.
  if (verdict === "confirmed") return "results";
  return verdict === "unknown" && reports === "untried" ? "nothing" : reports;
}

/** `markSaved()` does not say which save it means, so it is never taken for more than it may be. */
export function markedSaved<V, R>(
  before: FormState<V, R>,
  { now, values }: EventOf<"markedSaved", V, R>,
): FormState<V, R> {
  if (wasHeldBack(before)) return before;
  const reports = before.reports === "results" ? before.reports : "successes";
  const state: FormState<V, R> = { ...before, reports };
  const confirm = (from: FormState<V, R>, save: Save<V, R>) =>
    succeed(from, save, "confirmed", "markSaved", now);

  const saves = savesOf(state);
  const last = saves.at(-1);
  const running = saves.find((save) => isRunning(save) && save.evidence !== "markSaved");
  if (running) return confirm(state, running);
  const rival =
    last && isOpen(last) && saves.find((save) => isOpen(save) && !sameFields(save.sent, last.sent));
  if (last && rival) return succeed(confirm(state, rival), last, "likely", "overlap", now);
  // The app has tried again by itself. It cannot have sent what was typed since.
  if (last?.verdict === "failed" && last === state.save)
    return last.hasTyped ? before : confirm(state, last);
  // The first call after a submit is about that, unless the user has gone on to another button.
  const isAnswered =
    last?.verdict === "confirmed" && (last.evidence === "markSaved" || last.hasPressed);
  const isGone = last !== state.save && (last?.verdict !== "unknown" || last.hasPressed);
  if (last && !isAnswered && !isGone && !(last.isAbandoned && last.hasTyped))
    return confirm(state, last);

  // The app has saved with no submit, as from a button's `onClick`.
  const next = submitted(state, {
    type: "submitted",
    trigger: "submit",
    by: "app",
    sent: now,
    values,
  });
  return next.save ? confirm(next, { ...next.save, phase: "ended" }) : state;
}
