export { type FormValues, fillForm, hasEdits, readForm } from "@/lib/fields";
export { draftAge, draftAgeIn, draftProblemMessages } from "./describe";
export { type KeepFilesOptions, keepFiles } from "./keep-files";
export type { DraftVersion } from "./storage";
export { clearDraft, clearDrafts } from "./tidy";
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
export {
  hasDraft,
  type ListedDraft,
  useDraftList,
  useWaitingDrafts,
  type WaitingDraft,
} from "./waiting";
