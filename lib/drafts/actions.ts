// The functions of a draft that are the same for `useDraft` and a guarded form.
import type { Keeper } from "./keeper";
import type { DraftActions, DraftState } from "./types";

export const noDrafts: DraftState<never> = { offers: [], offer: undefined, problem: undefined };

export function actionsOf({ offers, writer, isDirty }: Keeper): Omit<DraftActions, "clearAfter"> {
  return {
    isDirty,
    restore: () => offers.state().offer?.restore(),
    dismiss: () => writer.dismiss(offers.state().offers.map(({ id }) => id)),
    dropUnplaced: () => writer.dismiss(writer.restored ? [writer.restored] : []),
    // The app then puts the saved values back, by whatever means. That is no edit.
    clear: () => writer.dropLive(),
  };
}
