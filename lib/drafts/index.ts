export { draftAge, draftAgeIn, draftProblemMessages } from "./describe";

// Helpers for a form of native fields.

export type { FormValues } from "@/lib/fields";
export { fillForm, hasEdits, readForm } from "@/lib/fields";
export { clearDraft, clearDrafts, type DraftVersion, hasDraft } from "./storage";
export type * from "./types";
export { useDraft } from "./use-draft";
export { useDraftList, useWaitingDrafts, type WaitingDraft } from "./waiting";

// For code that runs a form's saves itself, as lib/forms does.

export { DraftKeeper } from "./keeper";
export { envelopeOf, errorKeys, isSignInPage, readResult, readWith, redirectOf } from "./outcome";
export { useEarlyEdits } from "./use-early-edits";
