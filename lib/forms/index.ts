export type { Model } from "@/lib/fields";
export { type BadField, findBadFields } from "@/lib/fields";
export type { FormMessages } from "./messages";
export { declaredValues, type TypedTexts, withTexts } from "./plain-nodes";
export type * from "./types";
export { useGuardedForm } from "./use-guarded-form";
