// What lib/forms and the components build on. Apps import from index.ts.
export { actionsOf, noDrafts } from "./actions";
export { currentAct, devtools } from "./acts";
export { type Defaults, DefaultsProvider, useDefaults } from "./defaults";
export { Keeper } from "./keeper";
export { type Change, type Edit, liveEdits, type Verdict, valuesOf } from "./ledger";
export * from "./outcome";
export type { DraftActions, DraftState, RecordOptions } from "./types";
export { repeatEarlyEdits, useEarlyEdits } from "./use-early-edits";
export { createView, type View } from "./view";
export type { Remount } from "./writer";
