export { draftAge, draftAgeIn, draftProblemMessages } from "./describe";
export type { FormValues } from "./form/fields";
export { fillForm, hasEdits, readForm } from "./form/plain-form";
export { clearDrafts, type DraftVersion, hasDraft } from "./storage";
export type * from "./types";
export { useDraft } from "./use-draft";
