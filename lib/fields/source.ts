import type { SecretOptions } from "./secrets";
import type { FormValues } from "./texts";

/**
 * What a form holds, by field name and in the form's order. A field of the DOM holds the list of
 * what it would send, and a field of a model holds its typed value. It is never changed in place.
 */
export type Fields = ReadonlyMap<string, unknown>;

/** Edits that the form no longer has, though the user did not take them back. */
export interface Overwrite {
  type: "overwrite";
  names: string[];
  /** The form as it was with them. */
  before: Fields;
  /** Those whose new value may be the user's too, as after an upload, and so counts as an edit. */
  stays: string[];
  /** Whether the user's own press has emptied them. */
  byPress: boolean;
  isReset: boolean;
}

/** What a source tells its listeners. They run during the event, so they must be quick. */
export type Change =
  /** The user has made a first edit. What the form held `before` counts as saved. */
  | { type: "touch"; before: Fields }
  /** The user has typed or chosen something, or has changed a field in another way. */
  | { type: "input" }
  /** A field may have changed. */
  | { type: "possible" }
  /** The app has given these fields these values, so they count as saved. `adopt` does so to what was sent. */
  | { type: "adopt"; fields: Fields; adopt?: (sent: Fields) => Fields }
  | Overwrite
  /** A form library has new defaults, which are its word on what is saved. */
  | { type: "defaults"; fields: Fields }
  /** A select has new options, so it may now take a value that it did not. */
  | { type: "options" }
  /** A tab, accordion or popover has taken these fields' elements away. They keep their values. */
  | { type: "close"; names: string[] }
  /** A widget does not show what was written into the model, and must be mounted again. */
  | { type: "lag" }
  /** A script is about to reset the form's elements. */
  | { type: "reset"; refuse: () => void }
  /** A form library has begun to submit. `ended` is false if it refused, or its handler threw. */
  | { type: "submit"; ended: Promise<boolean> };

/** A form's edits as JSON data, with no secret in it. This is a stored format: see docs/drafts.md. */
export interface Packed {
  /** Those of the edited fields. Earlier releases stored the others too. */
  values: Record<string, unknown>;
  /** The fields that differed from the record. Without it, all may have. */
  edited?: string[];
  /** The names of all the DOM's fields, if the user has added or moved one. */
  order?: string[];
  /** The names of the files that were chosen. */
  files?: string[];
  /** The names of the secret fields that were edited. */
  secrets?: string[];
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
export interface SourceOwner extends SecretOptions {
  /** None until the first `touch`. Until then, whatever the form holds counts as saved. */
  saved: () => Fields | undefined;
  /** Whether a script's `input` event is an edit in a form that the user has not been at. */
  countsScripts: () => boolean;
  /** Whether the app says that something is unsaved, so that any change may be the user's. */
  saysUnsaved?: () => boolean;
}

/** Where a form's values live: in the DOM, or in a model. */
export interface Source {
  readonly kind: "dom" | "model";
  /** Watches a form until the result is called. After that, `read` gives its last state. */
  watch: (form: HTMLFormElement) => () => void;
  subscribe: (listener: (change: Change) => void) => () => void;
  /** The form has rendered, which may have changed a field with no event. */
  mayHaveChanged: () => void;
  /** What the handlers of the user's present act go on to change is no edit. */
  endTurn: () => void;
  /** The text has been saved or discarded. What the user's acts so far still lead to is no edit. */
  settle: () => void;

  /** Listeners first hear of whatever has changed since the last reading. */
  read: () => Fields;
  differsFrom: (saved: Fields) => boolean;
  /** A form library's defaults. */
  defaults?: () => Fields | undefined;
  /** What a submit sends. */
  formData: (submitter: HTMLElement | null) => FormData;
  /** Who last edited a field. `either` is a late change, which may be the app's. */
  authorOf: (name: string) => "user" | "either" | undefined;
  /** What the user calls a field. */
  labelOf: (name: string) => string;
  /** Some texts of a field, as the user would see them there. */
  describe: (name: string, texts: readonly string[]) => string;

  /**
   * From now on the form reads as `fields`. Call the result once its elements are there, which
   * the owner may first mount again: it sets those that still differ.
   */
  write: (fields: Fields) => () => void;
  /** Whether the elements, or the app's effects, have yet to follow a `write`. */
  isWriting: () => boolean;

  /** What may be stored of the edits that lead from `saved` to `fields`, or without it of all fields. */
  pack: (fields: Fields, saved?: Fields) => Packed;
  /** The fields `onto`, with the edits of `packed`. */
  unpack: (packed: Packed, onto: Fields) => Unpacked;
  /** The DOM's fields give texts, or with `like` its types and, where nothing differs, its values. */
  toValues: (fields: Fields, like?: Typed) => object;
  toFields: (values: object) => Fields;
}
