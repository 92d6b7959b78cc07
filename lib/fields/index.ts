// Internal: lib/drafts and lib/forms use these, and export what apps need of them.
export {
  changedNames,
  hasEditsOf,
  isBlank,
  sameFields,
  sameValue,
  sameValue as sameValues,
  withFields,
} from "./compare";
export { typedLike } from "./convert";
export { isPlain, isRecord, isText } from "./data";
export { type Control, controlsOf } from "./dom/controls";
export { type EarlyEdit, findEarlyEdits } from "./dom/early-edits";
export { closest, contains, matches } from "./dom/elements";
export { type BadField, type FieldErrors, findBadFields, rememberFocus } from "./dom/focus";
export { createLabeller } from "./dom/labels";
export { fillForm, hasEdits, readForm } from "./dom/plain-form";
export { createDomSource } from "./dom/source";
export { unnamedKey } from "./dom/unnamed";
export type { Adapter } from "./models/adapter";
export { fitsShape } from "./models/json";
export { adapterFor, type Model } from "./models/model";
export { createModelSource } from "./models/source";
export { nextTask } from "./next-task";
export type { Change, Fields, Overwrite, Packed, Source, SourceOwner } from "./source";
export { type FormValues, toTexts } from "./texts";
export { currentTurn, onPress, type Turn } from "./turns";
export { includesValues, pathOf } from "./typed";
