import type { RefObject } from "react";
import type { DraftVersion } from "./storage";

/** A draft from an earlier visit or from another tab. */
export interface DraftOffer<Values> {
  values: Values;
  savedAt: Date;
  /** The version of the record that the text was based on. */
  version: DraftVersion | undefined;
  /** Whether the record has changed since. */
  outdated: boolean;
}

export interface DraftOptions<Values> {
  /** Its input starts a write, and its password and file fields are left out. */
  form: RefObject<HTMLFormElement | null>;
  /** The values, or a function that reads them. By default, the form's named fields. */
  values?: Values | (() => Values);
  /** Whether anything is unsaved. By default, whether fields differ from their default values. */
  dirty?: boolean | (() => boolean);
  /** Puts a draft into the form. By default, sets the named fields of an uncontrolled form. */
  restore?: (values: Values, offer: DraftOffer<Values>) => void;
  /** Who is signed in. Nobody is offered another user's draft. */
  user?: string;
  /** The stored record's version or time of change. A draft based on another is `outdated`. */
  version?: DraftVersion;
  /** Fields that must never be stored, by name or dotted path. */
  exclude?: readonly string[];
  /** A stricter check of stored values than their shape. */
  validate?: (values: Record<string, unknown>) => boolean;
  /** How long a draft is kept after its last change, in milliseconds. By default, 30 days. */
  maxAge?: number;
}

/** Drafts are off while storage is `blocked` or `full`. `damaged`: one could not be read. */
export type DraftProblem = "blocked" | "full" | "damaged";

export interface DraftState<Values> {
  /** The newest draft that waits for an answer. */
  offer: DraftOffer<Values> | undefined;
  problem: DraftProblem | undefined;
}

export interface DraftActions {
  /** Takes the offer. Unsaved text that it replaces becomes the next offer. */
  restore: () => void;
  /** Refuses the offer and deletes it. */
  dismiss: () => void;
  /** Deletes this form's own draft. Call it when the user discards their changes. */
  clear: () => void;
  /**
   * Runs a save and, unless it throws or gives `false`, deletes this form's draft.
   * Text typed in the meantime stays in the draft.
   */
  clearAfter: <Result>(save: () => Result | Promise<Result>) => Promise<Result>;
}

export interface Draft<Values> extends DraftState<Values>, DraftActions {}
