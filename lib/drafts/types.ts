import type { RefObject } from "react";
import type { FormValues } from "@/lib/fields";
import type { DraftVersion, Packed } from "./storage";

/** One field that a draft would change, in words for the user. */
export interface FieldChange {
  name: string;
  label: string;
  before: string;
  after: string;
  /** Whether it is a checkbox or a switch, whose text is empty while it is off. */
  isSwitch?: boolean;
}

/** Text that waits for an answer: from an earlier visit or another tab, or overwritten by the app. */
export interface DraftOffer<Values> {
  id: string;
  /** The form's values, with the draft's laid over them. */
  values: Values;
  savedAt: Date;
  /** The version of the record that the text was based on. */
  version: DraftVersion | undefined;
  /** Whether the record, or a field that the draft has, has changed since. */
  outdated: boolean;
  /** Whether more was typed after it, which storage had no room for. */
  incomplete?: boolean;
  /** The names of the files that the draft does not hold. A pasted picture's is empty. */
  files?: string[];
  /** The labels of the fields whose secrets the draft does not hold. */
  secrets?: string[];
  /** The `data` option, as it was when the draft was written. */
  data?: unknown;
  /** What taking it would change. */
  changes: FieldChange[];
  restore: () => void;
  dismiss: () => void;
}

/** A quiet copy: text whose save may have failed unseen, or that the user's own press has replaced. */
export interface SetAsideOffer extends Pick<DraftOffer<object>, "savedAt" | "changes" | "dismiss"> {
  /** Puts it back into the form. */
  recover: () => void;
}

/**
 * What a save's result says. With `undefined` it says nothing. A string is a failure, and the
 * reason to show for it.
 */
export type ReadResult<Result> = (result: Result) => boolean | string | undefined;

/** What `keepFiles` gives. Its members are for the library's own use. */
export interface FileKeeper {
  maxBytes: number;
  /** From here on, the stored bytes follow the drafts. */
  start: () => void;
  /** For one draft: gives each file or `blob:` address its id, if it is kept. `onChange`: ask again. */
  collect: (onChange: () => void) => (item: Blob | string) => string | undefined;
  /** Reads the drafts' files into memory, unless they all are. */
  load: (drafts: Packed[]) => Promise<unknown> | undefined;
  has: (id: string) => boolean;
  /** A part of a stored value as its file, or with addresses that show its pictures in this page. */
  revive: (json: unknown, path: string, draft: Packed) => unknown;
}

/** Whose drafts are, and what is stored where. A form and `useDraft` take these. */
export interface RecordOptions {
  /** The stored record's version or time of change. A draft based on another is `outdated`. */
  version?: DraftVersion;
  /** Who is signed in: an id, `null` for nobody, or `undefined` while that is not known. */
  user?: string | null;
  /** Fields that must never be stored, by name or dotted path. `*` stands for any one part. */
  exclude?: readonly string[];
  /** Fields that may be stored, though they look like secrets. */
  include?: readonly string[];
  /** `false` keeps no quiet copy of text that was probably saved. */
  recover?: boolean;
  /** How long a draft is kept after its last change, in milliseconds. By default, 30 days. */
  maxAge?: number;
  /** With `"session"`, drafts end with their tab. */
  storage?: "local" | "session";
  /** `keepFiles()`, for drafts to keep files too. Without it they only name them. */
  files?: FileKeeper;
  /** The sign-in page's path, or a test for it. A save that is redirected there has failed. */
  signInPage?: string | ((to: URL) => boolean);
}

export interface DraftOptions<Values> extends RecordOptions {
  /** Its input starts a write, and its secret and file fields are left out. */
  form: RefObject<HTMLFormElement | null>;
  /** The values, or a function that reads them. By default, what the form would send. */
  values?: Values | (() => Values);
  /** Whether anything is unsaved. By default, whether the user has changed what it would send. */
  dirty?: boolean | (() => boolean);
  /** Puts a draft into the form. By default, sets its native fields. */
  restore?: (values: Values, offer: DraftOffer<Values>) => void;
  /** A stricter check of stored values than their shape. What it refuses is shown for copying. */
  validate?: (values: Record<string, unknown>) => boolean;
  /** JSON data to keep with the text, or a function of the edited names. It comes back in the offer. */
  data?: unknown;
  /** Reads a result of `clearAfter`'s save, for an app with an envelope of its own. */
  readResult?: ReadResult<never>;
}

export interface KeeperOptions extends Omit<DraftOptions<object>, "values" | "dirty" | "restore"> {
  countScripts?: boolean;
  /** Whether Restore sets every field of an earlier release's draft, which named only the DOM's edits. */
  takesAll?: boolean;
}

/** Drafts are off while storage is `blocked` or `full`. `damaged`: one could not be read. */
export type DraftProblem = "blocked" | "full" | "damaged";

export interface DraftState<Values> {
  /** Each draft that waits for an answer: this tab's first, and then the newest. */
  offers: DraftOffer<Values>[];
  /** The first of them. */
  offer: DraftOffer<Values> | undefined;
  problem: DraftProblem | undefined;
  /** Restored text that the form did not take, by field name. Show it, so that it can be copied. */
  unplaced?: FormValues;
  setAside?: SetAsideOffer;
  /** Takes the last Restore or Discard back. It is there until the next edit. */
  undo?: () => void;
  /** What `undo` takes back. `ofForm`: that was the form's own text, and no offer. */
  undoes?: { action: "restored" | "discarded"; ofForm: boolean };
  /** With `keepFiles`: the names of the form's files that its draft could not keep. */
  unkept?: string[];
  /** What the last Restore could not bring back, for the user to choose or type again. */
  missing?: Pick<DraftOffer<Values>, "files" | "secrets">;
}

export interface DraftActions {
  /** Takes the first offer. Unsaved text that it replaces becomes the next. */
  restore: () => void;
  /** Deletes all the drafts that wait. */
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
