import { isRecord } from "../values";
import type { Adapter } from "./adapter";
import { type HookFormModel, hookFormAdapter } from "./hook-form";
import { type TanStackModel, tanStackAdapter } from "./tanstack-form";

interface StateModel<Values> {
  values: Values;
  setValues: (values: Values) => void;
}

/** The result of react-hook-form's or TanStack Form's `useForm`, or `{ values, setValues }`. */
export type Model<Values> = HookFormModel<Values> | TanStackModel<Values> | StateModel<Values>;

/** Values in the app's own state. It has no events: its owner looks at the form after each render. */
function stateAdapter(model: () => unknown): Adapter {
  const state = (): StateModel<object> => model() as StateModel<object>;
  /** What was set, until a render has replaced the model that it was set on. */
  let pending: { on: unknown; values: object } | undefined;
  const get = (): object => (pending && pending.on === model() ? pending.values : state().values);
  return {
    get,
    set(values) {
      pending = { on: model(), values: { ...get(), ...values } };
      state().setValues(pending.values);
    },
  };
}

/** `model` gives that of the latest render. None if its shape is unknown. */
export function adapterFor(model: () => unknown): Adapter | undefined {
  const first = model();
  if (!isRecord(first)) return undefined;
  if (first.control && first.getValues) return hookFormAdapter(model);
  if (first.store && first.setFieldValue) return tanStackAdapter(model);
  return isRecord(first.values) && first.setValues ? stateAdapter(model) : undefined;
}
