export { draftAge, draftProblemMessages } from "./describe";
export { type FormValues, fillForm, hasEdits, readForm } from "./form-fields";
export { clearDrafts, type DraftVersion, hasDraft } from "./storage";
export type * from "./types";
export { useDraft } from "./use-draft";
