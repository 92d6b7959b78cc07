export {
  DraftNotice,
  type DraftNoticeMessages,
  type DraftNoticeProps,
} from "@/components/draft-notice";
export * from "@/components/guarded-form";
export * from "@/components/save-bar";
export {
  clearDraft,
  clearDrafts,
  type DraftVersion,
  draftAge,
  draftAgeIn,
  draftProblemMessages,
  type FormValues,
  fillForm,
  hasDraft,
  hasEdits,
  readForm,
  useDraft,
  useDraftList,
  useWaitingDrafts,
  type WaitingDraft,
} from "@/lib/drafts";
export type * from "@/lib/drafts/types";
export * from "@/lib/forms";
