import type { DraftVersion } from "@/lib/drafts";
import type { Change, Fields, Overwrite } from "@/lib/fields";
import type { SaveTrigger } from "../types";
import type { Fault } from "./failure";
import type { Reply } from "./reply";
import type { SavedRecord, Sign } from "./state";

/** What has happened to a form. `now` is what its fields hold at that moment. */
export type FormEvent<Values, Result> =
  // The user, and the fields.
  | { type: "touched"; before: Fields }
  | { type: "typed" }
  /** A button, a link, Escape or a dialog's overlay. */
  | { type: "pressed" }
  /** After a possible change. */
  | { type: "looked"; isDirty: boolean }
  /** A panel has closed. `values` are the form's, and `names` the fields that were in it. */
  | { type: "closed"; names: string[]; values: Values }
  /** The user is about to be asked. `isClosing`: not about a navigation, but about a dialog. */
  | { type: "setOut"; isClosing: boolean }
  /** Restore, Undo, or `setValues`. */
  | { type: "edited"; fields: Fields; values: Values; version?: DraftVersion; now: Fields }
  | { type: "discarded"; now: Fields }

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
  | { type: "signed"; sign: Sign; now: Fields }
  | (Omit<Change & { type: "adopt" }, "type"> & { type: "adopted" })
  | (Pick<Overwrite, "names" | "before" | "isReset"> & { type: "overwritten"; now: Fields })
  | { type: "tookDefaults"; fields: Fields; now: Fields }
  /** `isClean` is how the form was before the render that brought the record. */
  | { type: "received"; record: SavedRecord<Values>; isClean: boolean; now: Fields }
  /** `reset(values)`, and `setSaved(values)`. `fields` are the values as the source has them. */
  | { type: "replaced"; values: Values; fields: Fields; now: Fields }
  | { type: "savedAs"; values: Partial<Values>; fields: Fields; now: Fields }

  // The page.
  /** `agrees`: the fields show the view's values. */
  | { type: "rendered"; agrees: boolean; now: Fields }
  | { type: "hidden"; restarts: boolean; now: Fields }
  /** The form has come back with text that it had left unsaved. */
  | { type: "resumed"; saved: Fields };

export type EventOf<Type, Values, Result> = FormEvent<Values, Result> & { type: Type };
