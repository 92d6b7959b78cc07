export {
  DraftNotice,
  type DraftNoticeMessages,
  type DraftNoticeProps,
} from "@/components/draft-notice";
export * from "@/components/guard-forms";
export {
  GuardedForm,
  type GuardedFormProps,
  useGuardedFormContext,
} from "@/components/guarded-form";
export * from "@/components/save-bar";
export * from "@/lib/drafts";
export * from "@/lib/forms";
