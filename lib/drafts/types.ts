import type { RefObject } from "react";
import type { FormValues } from "@/lib/fields";
import type { DraftVersion } from "./storage";

/** One field that a draft would change, in words for the user. */
export interface FieldChange {
  name: string;
  label: string;
  before: string;
  after: string;
  /** Whether it is a checkbox or a switch, whose text is empty while it is off. */
  isSwitch?: boolean;
}

/** A draft from an earlier visit or from another tab. */
export interface DraftOffer<Values> {
  values: Values;
  savedAt: Date;
  /** The version of the record that the text was based on. */
  version: DraftVersion | undefined;
  /** Whether the record has changed since. */
  outdated: boolean;
  /** Whether more was typed after it, which storage had no room for. */
  incomplete?: boolean;
  /** The names of the files that were chosen. A draft cannot hold the files themselves. */
  files?: string[];
  /** The labels of the secret fields that were edited. A draft cannot hold their text. */
  secrets?: string[];
  /** The `data` option, as it was when the draft was written. */
  data?: unknown;
  /** What taking it would change. */
  changes?: FieldChange[];
}

/** A quiet copy: text whose save may have failed unseen, or that a Cancel button has emptied. */
export interface SetAsideOffer {
  savedAt: Date;
  changes: FieldChange[];
  /** Puts it back into the form. */
  recover: () => void;
  /** Deletes it, and any earlier one. */
  dismiss: () => void;
}

/**
 * What a save's result says. With `undefined` it says nothing. A string is a failure, and the
 * reason to show for it.
 */
export type ReadResult<Result> = (result: Result) => boolean | string | undefined;

export interface DraftOptions<Values> {
  /** Its input starts a write, and its password and file fields are left out. */
  form: RefObject<HTMLFormElement | null>;
  /** The values, or a function that reads them. By default, what the form would send. */
  values?: Values | (() => Values);
  /** Whether anything is unsaved. By default, whether the user has changed what it would send. */
  dirty?: boolean | (() => boolean);
  /** Puts a draft into the form. By default, sets its native fields. */
  restore?: (values: Values, offer: DraftOffer<Values>) => void;
  /** Who is signed in. Nobody is offered another user's draft. */
  user?: string;
  /** The stored record's version or time of change. A draft based on another is `outdated`. */
  version?: DraftVersion;
  /** Fields that must never be stored, by name or dotted path. */
  exclude?: readonly string[];
  /** Fields that may be stored, though their names say that they are secret. */
  include?: readonly string[];
  /** `false` keeps no quiet copy of text that was probably saved. */
  recover?: boolean;
  /** The sign-in page's path, or a test for it. A save that is redirected there has failed. */
  signInPage?: string | ((to: URL) => boolean);
  /** A stricter check of stored values than their shape. */
  validate?: (values: Record<string, unknown>) => boolean;
  /** How long a draft is kept after its last change, in milliseconds. By default, 30 days. */
  maxAge?: number;
  /** JSON data to keep with the text, or a function of the edited names. It comes back in the offer. */
  data?: unknown;
  /** Reads a result of `clearAfter`'s save, for an app with an envelope of its own. */
  readResult?: ReadResult<never>;
}

/** Drafts are off while storage is `blocked` or `full`. `damaged`: one could not be read. */
export type DraftProblem = "blocked" | "full" | "damaged";

export interface DraftState<Values> {
  /** The newest draft that waits for an answer. */
  offer: DraftOffer<Values> | undefined;
  problem: DraftProblem | undefined;
  /** Restored text that the form did not take, by field name. Show it, so that it can be copied. */
  unplaced?: FormValues;
  setAside?: SetAsideOffer;
  /** Takes the last Discard back. It is there until the next edit. */
  undo?: () => void;
}

export interface DraftActions {
  /** Takes the offer. Unsaved text that it replaces becomes the next offer. */
  restore: () => void;
  /** Refuses the offer, and deletes all the drafts that wait. */
  dismiss: () => void;
  /** Deletes this form's own draft. Call it when the user discards their changes. */
  clear: () => void;
  /**
   * Runs a save. The draft stays if that fails, is deleted if its result says that it worked, and
   * is otherwise kept quietly. Text typed in the meantime stays in the draft.
   */
  clearAfter: <Result>(save: () => Result | Promise<Result>) => Promise<Result>;
  /** Whether anything is unsaved at this moment. It suits a guard's `enabled`. */
  isDirty: () => boolean;
  /** Gives up the `unplaced` text. */
  dropUnplaced: () => void;
}

export interface Draft<Values> extends DraftState<Values>, DraftActions {}
