// For lib/drafts and lib/forms, which export what apps need of these.
export * from "./convert";
export * from "./dom/controls";
export * from "./dom/fill";
export * from "./dom/labels";
export { toggles } from "./dom/panels";
export * from "./dom/plain-form";
export * from "./dom/source";
export * from "./models/model";
export * from "./models/source";
export * from "./next-task";
export * from "./paths";
export type * from "./source";
export * from "./typed";
export * from "./values";
export * from "./words";
