import type { FormValues } from "./texts";

/**
 * What a form holds, by field name and in the form's order. A field of the DOM holds the list of
 * what it would send, and a field of a model holds its typed value. It is never changed in place.
 */
export type Fields = ReadonlyMap<string, unknown>;

/** What a source tells its listeners. They run during the event, so they must be quick. */
export type Change =
  /** The user is at the form. What it held `before` counts as saved, and what follows as edits. */
  | { type: "touch"; before: Fields }
  /** A field has reported input. */
  | { type: "input" }
  /** Something has happened that may change a field. */
  | { type: "possible" }
  /** These fields have these values by no edit, so they count as saved with them. */
  | { type: "adopt"; fields: Fields }
  /** A tab, accordion or popover has taken these fields' elements away. They keep their values. */
  | { type: "close"; names: string[] }
  /** A widget does not show what was written into the model, and must be mounted again. */
  | { type: "lag" }
  /** A script resets the form. Only a reset of the DOM can still be refused. */
  | { type: "reset"; before: Fields; refuse?: () => void }
  /** A form library has begun to submit. `ended` is false if it refused, or its handler threw. */
  | { type: "submit"; ended: Promise<boolean> };

/** Fields as JSON data, with no secret in it. This is a stored format: see docs/drafts.md. */
export interface Packed {
  values: Record<string, unknown>;
  /** The fields that differed from the record. Without it, all may have. */
  edited?: string[];
  /** The names of the files that were chosen. */
  files?: string[];
  /** For each edited field of the DOM in a tab, accordion or popover: the words that open it. */
  panels?: Record<string, string>;
  /** For a model's values: the type of each that JSON cannot express, by its dotted path. */
  types?: Record<string, string>;
}

export interface Unpacked {
  fields: Fields;
  /** Edited text that no field can take. */
  unfit?: FormValues;
}

/** Typed values, and the fields that show them, if those are known. */
export interface Typed {
  values: object;
  fields?: Fields;
}

/** What a source asks of its owner, who alone knows what is saved. */
export interface SourceOwner {
  /** None until the first `touch`. */
  saved: () => Fields | undefined;
  /** Fields that must never be stored. */
  exclude: () => readonly string[];
  /** Whether a script's `input` event touches the form. */
  countsScripts: () => boolean;
}

/** Where a form's values live: in the DOM, or in a model. */
export interface Source {
  readonly kind: "dom" | "model";
  /** Watches a form until the result is called. After that, `read` gives its last state. */
  watch: (form: HTMLFormElement) => () => void;
  subscribe: (listener: (change: Change) => void) => () => void;

  read: () => Fields;
  /** Quicker than comparing all that `read` gives, as it first tries the field last edited. */
  differsFrom: (saved: Fields) => boolean;
  /** What a submit sends. */
  formData: (submitter: HTMLElement | null) => FormData;
  /** What the user calls a field. */
  labelOf: (name: string) => string;

  /**
   * From now on the form reads as `fields`. Call the result once its elements are there, which
   * the owner may first mount again: it sets those that still differ.
   */
  write: (fields: Fields) => () => void;
  /** Whether the elements have yet to follow a `write`. */
  isWriting: () => boolean;

  /** What may be stored of `fields`. */
  pack: (fields: Fields, saved: Fields) => Packed;
  /** The fields `onto`, with the edits of `packed`. */
  unpack: (packed: Packed, onto: Fields) => Unpacked;
  /** The DOM's fields give texts, or with `like` its types and, where nothing differs, its values. */
  toValues: (fields: Fields, like?: Typed) => object;
  toFields: (values: object) => Fields;
}
