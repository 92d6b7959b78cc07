import type { Adapter } from "../source";
import { isRecord } from "../values";
import { type HookFormModel, hookFormAdapter } from "./hook-form";
import { type TanStackModel, tanStackAdapter } from "./tanstack-form";

interface StateModel<Values> {
  values: Values;
  setValues: (values: Values) => void;
}

/** The result of react-hook-form's or TanStack Form's `useForm`, or `{ values, setValues }`. */
export type Model<Values> = HookFormModel<Values> | TanStackModel<Values> | StateModel<Values>;

/** Values in the app's own state. It has no events: its owner looks at the form after each render. */
function stateAdapter(state: () => StateModel<object>): Adapter {
  /** What was set, until a render has replaced the model that it was set on. */
  let pending: { on: unknown; values: object } | undefined;
  const get = (): object => (pending && pending.on === state() ? pending : state()).values;
  return {
    get,
    set(values) {
      pending = { on: state(), values: { ...get(), ...values } };
      state().setValues(pending.values);
    },
  };
}

/** `model` gives that of the latest render. None if its shape is unknown. */
export function adapterFor(model: () => unknown): Adapter | undefined {
  const { control, getValues, store, setFieldValue, values, setValues } = Object(model());
  if (control && getValues) return hookFormAdapter(model as never);
  if (store && setFieldValue) return tanStackAdapter(model as never);
  return isRecord(values) && setValues ? stateAdapter(model as never) : undefined;
}
