export { keepFiles } from "@/lib/drafts";
export type { Model } from "@/lib/fields";
export { FormDefaults, type FormDefaultsProps } from "./form-defaults";
export type { FormMessages } from "./messages";
export { type MutationClient, trackMutations, trackSave } from "./tracking";
export type * from "./types";
export { useGuardedForm } from "./use-guarded-form";
