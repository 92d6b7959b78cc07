export { type BadField, findBadFields } from "./focus";
export type { FormMessages } from "./messages";
export { declaredValues, withTexts } from "./plain-nodes";
export type * from "./types";
export { useGuardedForm } from "./use-guarded-form";
