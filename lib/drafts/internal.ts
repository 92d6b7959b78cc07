// What lib/forms and the components build on. Apps import from index.ts.
export { currentAct } from "./acts";
export * from "./defaults";
export * from "./keeper";
export * from "./ledger";
export * from "./outcome";
export type * from "./types";
export * from "./use-keeper";
export type { Remount } from "./writer";
