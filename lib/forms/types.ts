import type { FormEvent, RefObject } from "react";
import type { Draft, DraftOffer, ReadResult, RecordOptions } from "@/lib/drafts/internal";
import type { FormValues, Model } from "@/lib/fields";
import type { NavigationDetails } from "@/lib/navigation";
import type { FormMessages } from "./messages";

export type SaveStatus = "clean" | "unsaved" | "saving" | "saved" | "failed";

/** What started a save: the user, a pause in typing, or a way out of the page. */
export type SaveTrigger = "submit" | "autosave" | "leave";

/** A message for each bad field, by the field's name. */
export type FieldErrors = Readonly<Record<string, string | undefined>>;

export interface SaveFailure<Result = unknown> {
  kind: "refused" | "invalid" | "offline" | "unreachable" | "outdated" | "signedOut" | "crashed";
  /** Why, in words for users. */
  message: string;
  errors: FieldErrors;
  trigger: SaveTrigger;
  /** What the action returned, if it did. */
  result?: Result;
  /** What the action threw, if it did. */
  cause?: unknown;
  /** The page that the save was redirected to. */
  signInUrl?: URL;
  /** The app ran this save itself, and has its own words for the failure. */
  shownByApp?: boolean;
  /** The user has since changed a bad field, whose message has left `errors`. */
  isCorrected?: boolean;
}

export interface FinishedSave<Result = unknown> {
  /** What the action returned. Undefined if it redirected, or was skipped. */
  result: Result | undefined;
  trigger: SaveTrigger;
  /** The user pressed Save, has typed nothing since and has not set out elsewhere: you may navigate. */
  done: boolean;
}

export interface FormOptions<Values extends object, Result> extends RecordOptions {
  /**
   * Saves. It fails by throwing, or by a result such as `false` or `{ error }`. Without it, the app
   * submits by itself, in `onSubmit`.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: `useActionState`'s action must not decide `Result`
  action?: (formData: FormData) => Result | Promise<Result> | void;
  /** The saved values. Newer ones replace those of a form with nothing unsaved. */
  defaultValues?: Values;
  /** Names the record, such as `note:12`. Without it there are no drafts. */
  draftKey?: string;
  /** Where the values live, if not in the DOM: `useForm`'s result, or `{ values, setValues }`. */
  model?: Model<Values>;
  /** The state of `useActionState`, read as the result of the save that produced it. */
  actionState?: Result;

  /** JSON data to keep with the draft, or a function that gives it. `onRestore` gets it back. */
  draftData?: unknown;
  /** Reads a result, for an app with an envelope of its own. */
  readResult?: ReadResult<Result>;
  /** Saves after a pause in typing: `true` for a second, or the pause in milliseconds. */
  autosave?: boolean | number;
  /** Narrows which navigations ask. */
  when?: (navigation: NavigationDetails) => boolean;
  /** The question before leaving. */
  message?: string;
  messages?: FormMessages;
  /** Counts what a script types into an untouched form as an edit. */
  countScripts?: boolean;
  /** Save with nothing unsaved calls no action, and goes straight to `onSaved`. */
  skipUnchanged?: boolean;
  /** Once it has been left, the form starts again from `defaultValues`: for a "new record" page. */
  resetOnLeave?: boolean;
  /**
   * With `action`, it runs before each save, and `preventDefault()` stops that save. Without, it is
   * the save, and what it returns or resolves to is read like an action's result.
   */
  // A method, so that a handler of React's `SubmitEvent` fits too.
  onSubmit?(event: FormEvent<HTMLFormElement>): void;
  onSaved?: (save: FinishedSave<Result>) => void;
  /** A draft has been put into the form. */
  onRestore?: (offer: DraftOffer<Values>) => void;
  /** The unsaved text has been thrown away, by Leave or by `discard()`. */
  onDiscard?: () => void;
  /** The form has started again from the latest `defaultValues`. */
  onRefresh?: () => void;
}

/** A field with unsaved text. With no model, its values are its text, or its list of texts. */
export interface FieldEdit {
  name: string;
  value: unknown;
  /** What it showed before the edit began, or what its last good save carried. */
  base: unknown;
}

/** What code can do to a form. These functions never change. */
export interface FormHandle<Values> {
  /** Submits the form, and tells whether that saved it. */
  save: () => Promise<boolean>;
  /** Says that the last submit has worked. */
  markSaved: () => void;
  /** Goes back to the saved values, and deletes the draft. */
  discard: () => void;
  /** Shows other values, as the saved ones. Text that no save has carried is offered back. */
  reset: (values: Values) => void;
  /** What the form holds now, with the types of `defaultValues`. */
  getValues: () => Values;
  getEdits: () => FieldEdit[];
  /** Puts values into the form as an edit. */
  setValues: (values: Partial<Values>) => void;
  /** Says what is stored, when that is not what was sent. The fields stay as they are. */
  setSaved: (values: Partial<Values>) => void;
  /** Like `dirty`, but true to this moment and not to the last render. */
  isDirty: () => boolean;
  isSaving: () => boolean;
}

export interface FormState<Result = unknown> {
  status: SaveStatus;
  dirty: boolean;
  /** Why the last save failed. It stays during the next try. */
  failure: SaveFailure<Result> | undefined;
  errors: FieldErrors;
  /** False until React has taken over the server's HTML. */
  ready: boolean;
  messages: Required<FormMessages>;
}

export interface GuardedFormApi<Values, Result = unknown>
  extends FormState<Result>,
    FormHandle<Values> {
  /** Spread these on the `<form>`. */
  formProps: {
    ref: RefObject<HTMLFormElement | null>;
    action: (formData: FormData) => void;
    onSubmit: (event: FormEvent<HTMLFormElement>) => void;
  };
  /** The values for the fields to start from. */
  values: Values;
  /** The `key` of the fields. It changes when they must start again from `values`. */
  fieldsKey: number;
  /** The texts that the fields were last rebuilt with, for fields that do not read `values`. */
  texts: FormValues | undefined;
  draft: Draft<FormValues>;
}
