// All that a form knows. Only `next` in next.ts changes it.
import type { DraftVersion, Edits } from "@/lib/drafts";
import type { Fields } from "@/lib/fields";
import type { SaveStatus, SaveTrigger } from "../types";
import type { Fault } from "./failure";

export interface SavedRecord<Values> {
  values: Values;
  version: DraftVersion | undefined;
}

/** What the text in the form is based on. */
export interface Saved<Values> extends SavedRecord<Values> {
  /** None until the user edits the form. Until then, whatever it holds counts as saved. */
  fields: Fields | undefined;
}

export type Verdict = "unknown" | "failed" | "likely" | "confirmed";

/** What the app does after its own submit. It may do the same after a failure. */
export type Sign = "navigation" | "refresh" | "emptied" | "removed";

/** What a verdict rests on. `return` is a plain action's, with a result that says nothing. */
export type Evidence =
  | Sign
  | "result"
  | "throw"
  | "validation"
  | "request"
  | "return"
  | "redirect"
  | "record"
  | "reset"
  | "markSaved"
  | "tracked"
  /** `markSaved()` was called, but may have been meant for an earlier save. */
  | "overlap";

/** One submit, from its event to its verdict. */
export interface Save<Values, Result> {
  id: number;
  trigger: SaveTrigger;
  /** Who runs it, and tells the user of a failure. The form may never see an app's result. */
  by: "form" | "app";
  /** What it carries. */
  edits: Edits;
  /** The form as it was sent, with what the app has changed since. */
  sent: Fields;
  /** `sent`, with the types of the record. */
  values: Values;
  /** What is saved if this fails after all. */
  before: Saved<Values>;
  /** `hinted`: it runs, and the app has given this sign. */
  phase: "running" | "hinted" | "ended";
  verdict: Verdict;
  evidence?: Evidence;
  result?: Result;
  /** What the user has done since. What follows from that is no evidence of the outcome. */
  hasTyped?: boolean;
  /** Since they last typed. */
  hasPressed?: boolean;
  /** Whether the user has set out for another page meanwhile. */
  isLeaving?: boolean;
  /** Whether the form has let go of its text, so that its verdict changes no field. */
  isAbandoned?: boolean;
}

export interface Failure<Result> {
  fault: Fault<Result>;
  trigger: SaveTrigger;
  by: "form" | "app";
}

/** What the fields are rendered from. */
export interface View<Values> {
  values: Values;
  /** Other values go in by mounting the fields again, which works for any widget. */
  key: number;
  /** What they were last mounted with. */
  fields?: Fields;
  /** What is left to do once they have rendered: write `fields`, or see if they took `values`. */
  step?: { type: "write" } | { type: "compare"; fields: Fields; mayMount: boolean };
  /** Whether this is the form starting again from the app's record. */
  isRecord?: boolean;
}

export interface FormState<Values, Result> {
  /** A model gets its values from the app, so only the DOM is ever given the record. */
  hasModel: boolean;
  /** The app's latest. `isWaiting`: it came while text was unsaved, and has yet to be shown. */
  record: SavedRecord<Values> & { isWaiting: boolean };
  saved: Saved<Values>;
  /** As of the last look. */
  isDirty: boolean;
  view: View<Values>;

  /** The one that the form's status is about. `saves` counts them all. */
  save?: Save<Values, Result>;
  saves: number;
  /** Those before it whose verdict may still come, the oldest first. */
  earlier: Save<Values, Result>[];
  /** It stays during the next try. */
  failure?: Failure<Result>;
  /** What the saves that the app runs have told so far. */
  reports: "untried" | "nothing" | "successes" | "results";
  /** The save whose record has yet to arrive. */
  awaitsRecordOf?: SaveTrigger;
  /** Whether a save or a reset may have moved the form away from the record. */
  isUsed: boolean;
}

export function initialState<Values, Result>(
  record: SavedRecord<Values>,
  hasModel: boolean,
): FormState<Values, Result> {
  return {
    hasModel,
    record: { ...record, isWaiting: false },
    saved: { ...record, fields: undefined },
    isDirty: false,
    view: { values: record.values, key: 0 },
    saves: 0,
    earlier: [],
    reports: "untried",
    isUsed: false,
  };
}

type AnySave = Save<unknown, unknown>;

export const isRunning = (save: AnySave | undefined): boolean =>
  save !== undefined && save.phase !== "ended";

export const hasWorked = (save: AnySave | undefined): boolean =>
  save?.verdict === "likely" || save?.verdict === "confirmed";

/** Whether its verdict may still come, from a reply or from what the app does next. */
export const isOpen = (save: AnySave | undefined): boolean =>
  save?.verdict === "unknown" && !save.isAbandoned;

/** The oldest first. */
export function savesOf<V, R>({ earlier, save }: FormState<V, R>): Save<V, R>[] {
  return save ? [...earlier, save] : earlier;
}

export function mapSaves<V, R>(
  state: FormState<V, R>,
  change: (save: Save<V, R>) => Save<V, R>,
): FormState<V, R> {
  return { ...state, save: state.save && change(state.save), earlier: state.earlier.map(change) };
}

/** The state with this save in the place of the one that has its id. */
export function withSave<V, R>(state: FormState<V, R>, save: Save<V, R>): FormState<V, R> {
  return mapSaves(state, (other) => (other.id === save.id ? save : other));
}

/** The status no longer speaks of the last save, though its verdict may still come. */
export function withoutSave<V, R>(state: FormState<V, R>): FormState<V, R> {
  return { ...state, save: undefined, earlier: savesOf(state), failure: undefined };
}

/** A sign ends the question, but it is no proof, so the user is not told that it is saved. */
function saysSaved(save: AnySave | undefined): boolean {
  if (save?.verdict !== "likely") return save?.verdict === "confirmed";
  return save.evidence === "return" || save.evidence === "redirect" || save.evidence === "record";
}

export function statusOf({ save, failure, isDirty }: FormState<unknown, unknown>): SaveStatus {
  if (isRunning(save)) return "saving";
  if (failure) return "failed";
  if (isDirty) return "unsaved";
  return saysSaved(save) && !save?.isAbandoned ? "saved" : "clean";
}
