// All that a form knows. Only `next` in next.ts changes it.
import type { DraftVersion } from "@/lib/drafts";
import type { Fields } from "@/lib/fields";
import type { SaveStatus, SaveTrigger } from "../types";
import type { Fault } from "./failure";

export interface SavedRecord<Values> {
  values: Values;
  version: DraftVersion | undefined;
}

/** What the text in the form is based on. */
export interface Saved<Values> extends SavedRecord<Values> {
  /** None until the user touches the form. Until then, whatever it holds counts as saved. */
  fields: Fields | undefined;
}

export type Verdict = "unknown" | "failed" | "likely" | "confirmed";

/** One submit, from its event to its verdict. */
export interface Save<Values, Result> {
  id: number;
  trigger: SaveTrigger;
  /** Who runs it, and tells the user of a failure. The form may never see an app's result. */
  by: "form" | "app";
  sent: Fields;
  /** `sent`, with the types of the record. */
  values: Values;
  /** What is saved if this fails. */
  before: Saved<Values> & { fields: Fields };
  /** What earlier saves of the form's text have set aside, which then stays so. */
  asideBefore: Aside | undefined;
  /** `hinted`: it runs, and the app has acted as after a success. `abandoned`: it was discarded. */
  phase: "running" | "hinted" | "abandoned" | "ended";
  verdict: Verdict;
  result?: Result;
  /** The most that the user has done since. What follows from that is no evidence of the outcome. */
  since: "nothing" | "pressed" | "typed";
  /** Whether the user has set out for another page meanwhile. */
  isLeaving: boolean;
}

export interface Failure<Result> {
  fault: Fault<Result>;
  trigger: SaveTrigger;
  by: "form" | "app";
}

/** Text, and what was saved when it was written. */
export interface Copy {
  text: Fields;
  saved: Fields;
}

export interface Aside extends Copy {
  isInForm: boolean;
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

  /** The last one. `saves` counts them all. */
  save?: Save<Values, Result>;
  saves: number;
  /** It stays during the next try. */
  failure?: Failure<Result>;
  /** What the saves that the app runs have told so far. */
  reports: "untried" | "nothing" | "successes" | "results";
  /** The save whose record has yet to arrive. */
  awaitsRecordOf?: SaveTrigger;
  /** Whether a save or a reset may have moved the form away from the record. */
  isUsed: boolean;

  /** Sent with no proof that it was saved. It goes when a save of that text is confirmed. */
  aside?: Aside;
  /** Unsaved text that the app has taken out of the form. It is offered as a draft. */
  lost?: Copy;
  /** What was unsaved when the user last pressed something, whose handler may empty the form. */
  beforePress?: Copy;
  /** What was unsaved when the user set out to leave, until they use the form again. */
  beforeLeaving?: Copy;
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
    reports: "untried",
    isUsed: false,
  };
}

/** Whatever empties the form from here on follows from neither a press nor a navigation. */
export const inUse = { beforePress: undefined, beforeLeaving: undefined };

type AnySave = Save<unknown, unknown>;

export const isRunning = (save: AnySave | undefined): boolean =>
  save !== undefined && save.phase !== "ended";

export const hasWorked = (save: AnySave | undefined): boolean =>
  save?.verdict === "likely" || save?.verdict === "confirmed";

/** Whether its verdict may still come, from a reply or from what the app does next. */
export const isOpen = (save: AnySave | undefined): boolean =>
  save?.verdict === "unknown" && save.phase !== "abandoned";

export function statusOf({ save, failure, isDirty }: FormState<unknown, unknown>): SaveStatus {
  if (isRunning(save)) return "saving";
  if (failure) return "failed";
  if (isDirty) return "unsaved";
  return hasWorked(save) ? "saved" : "clean";
}
