// What lib/forms builds on. An app needs only index.ts.
export { type Control, controlsOf } from "./form/controls";
export {
  changedNames,
  type Fields,
  isText,
  sameEntries,
  sameFields,
  toFields,
  toFormValues,
} from "./form/fields";
export { fillFields } from "./form/fill";
export type { FormChange, FormTracker } from "./form/tracker";
export { useFormTracker } from "./form/use-form-tracker";
export { isRefusal, isSignInPage, redirectOf } from "./outcome";
export { isRecord } from "./storage";
export { useTrackedDraft } from "./use-draft";
export { toPath } from "./values";
