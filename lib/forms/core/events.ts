import type { DraftVersion } from "@/lib/drafts";
import type { Fields } from "@/lib/fields";
import type { SaveTrigger } from "../types";
import type { Fault } from "./failure";
import type { Reply } from "./reply";
import type { SavedRecord } from "./state";

/** What has happened to a form. `now` is what its fields hold at that moment. */
export type FormEvent<Values, Result> =
  // The user, and the fields.
  | { type: "touched"; before: Fields }
  | { type: "typed" }
  /** A button, a link, Escape or a dialog's overlay. `unsaved` is `now`, if anything is unsaved. */
  | { type: "pressed"; unsaved: Fields | undefined; isInForm?: boolean }
  /** After a possible change. `now` is needed only while `watchesScripts`. */
  | { type: "looked"; isDirty: boolean; now?: Fields }
  | { type: "adopted"; fields: Fields }
  /** A panel has closed. `values` are the form's, and `names` the fields that were in it. */
  | { type: "closed"; names: string[]; values: Values }
  | { type: "setOut"; unsaved?: Fields }
  /** Restore, Undo, or `setValues`. */
  | { type: "edited"; fields: Fields; values: Values; version?: DraftVersion; now: Fields }
  | { type: "discarded"; by: "leave" | "choice"; now: Fields }

  // Saves.
  | { type: "submitted"; trigger: SaveTrigger; by: "form" | "app"; sent: Fields; values: Values }
  /** The browser's validation let no save start. */
  | { type: "stopped"; trigger: SaveTrigger; fault: Fault<Result> }
  /** The action has returned, and its work goes on out of the form's sight. */
  | { type: "handedOver"; id: number }
  /** `isLast`: the save has ended. A redirect can come before that, and a verdict after it. */
  | { type: "replied"; id: number; reply: Reply<Result>; isLast: boolean; now: Fields }
  | { type: "markedSaved"; now: Fields; values: Values }

  // The app.
  | { type: "navigated" | "refreshed"; now: Fields }
  /** `isAbrupt`: the page has stayed, or the app has left it. */
  | { type: "removed"; now: Fields; isAbrupt: boolean }
  /** A script has reset the form. A model already tells what it holds `now`. */
  | { type: "reset"; before: Fields; now?: Fields }
  /** `isClean` is how the form was before the render that brought the record. */
  | { type: "received"; record: SavedRecord<Values>; isClean: boolean; now: Fields }
  /** `reset(values)`, and `setSaved(values)`. `fields` are the values as the source has them. */
  | { type: "replaced"; values: Values; fields: Fields; now: Fields }
  | { type: "savedAs"; values: Partial<Values>; fields: Fields; now: Fields }

  // The page.
  | { type: "shown"; isDirty: boolean }
  /** `agrees`: the fields show the view's values. */
  | { type: "rendered"; agrees: boolean; now: Fields }
  | { type: "hidden"; restarts: boolean; now: Fields }
  /** The form has come back with text that it had left unsaved. */
  | { type: "resumed"; saved: Fields };

export type EventOf<Type, Values, Result> = FormEvent<Values, Result> & { type: Type };
