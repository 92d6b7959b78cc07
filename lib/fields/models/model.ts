import { isRecord } from "../data";
import type { Adapter } from "./adapter";
import { type HookFormModel, hookFormAdapter, isHookForm } from "./hook-form";
import { isStateModel, type StateModel, stateAdapter } from "./state";
import { isTanStackForm, type TanStackModel, tanStackAdapter } from "./tanstack-form";

/** The result of react-hook-form's or TanStack Form's `useForm`, or `{ values, setValues }`. */
export type Model<Values> = HookFormModel<Values> | TanStackModel<Values> | StateModel<Values>;

/** `model` gives that of the latest render. None if its shape is unknown. */
export function adapterFor(model: () => unknown): Adapter | undefined {
  const first = model();
  if (!isRecord(first)) return undefined;
  if (isHookForm(first)) return hookFormAdapter(model);
  if (isTanStackForm(first)) return tanStackAdapter(model);
  return isStateModel(first) ? stateAdapter(model) : undefined;
}
