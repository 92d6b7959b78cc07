export { draftAge, draftAgeIn, draftProblemMessages } from "./describe";

// Helpers for a form of native fields.

export type { FormValues } from "@/lib/fields";
export { fillForm, hasEdits, readForm } from "@/lib/fields";
export { clearDraft, clearDrafts, type DraftVersion, hasDraft } from "./storage";
export type * from "./types";
export { useDraft } from "./use-draft";
export { useDraftList, useWaitingDrafts, type WaitingDraft } from "./waiting";

// Internal: lib/forms and the components use these.

export { type Defaults, DefaultsProvider, useDefaults } from "./defaults";
export { DraftKeeper } from "./keeper";
export { envelopeOf, errorKeys, isSignInPage, readResult, readWith, redirectOf } from "./outcome";
export { maybeInRender, outsideRender } from "./outside-render";
export type { Edits } from "./owner";
export { useEarlyEdits } from "./use-early-edits";
export { useIdentity } from "./use-identity";
