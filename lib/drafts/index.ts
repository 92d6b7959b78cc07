export { type FormValues, fillForm, hasEdits, readForm } from "@/lib/fields";
export { draftAge, draftAgeIn, draftProblemMessages } from "./describe";
export { type KeepFilesOptions, keepFiles } from "./keep-files";
export { clearDraft, clearDrafts, type DraftVersion, hasDraft } from "./storage";
export type {
  Draft,
  DraftOffer,
  DraftOptions,
  DraftProblem,
  FieldChange,
  ReadResult,
  SetAsideOffer,
} from "./types";
export { useDraft } from "./use-draft";
export { type ListedDraft, useDraftList, useWaitingDrafts, type WaitingDraft } from "./waiting";
