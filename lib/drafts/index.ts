export { draftAge, draftProblemMessages } from "./describe";
export { type FormValues, fillForm, hasEdits, readForm } from "./form-fields";
export { clearDrafts, type DraftVersion, hasDraft } from "./storage";
export type { Draft, DraftOffer, DraftOptions, DraftProblem } from "./types";
export { useDraft } from "./use-draft";
