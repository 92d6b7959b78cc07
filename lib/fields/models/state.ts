// Values in the app's own state.
import { isRecord } from "../data";
import type { Adapter } from "./adapter";

export interface StateModel<Values> {
  values: Values;
  setValues: (values: Values) => void;
}

export function isStateModel(model: Record<string, unknown>): boolean {
  return isRecord(model.values) && model.setValues instanceof Function;
}

/** State has no events: its owner looks at the form after each render. */
export function stateAdapter(model: () => unknown): Adapter {
  const state = (): StateModel<object> => model() as StateModel<object>;
  /** What was set, until a render has replaced the model that it was set on. */
  let pending: { on: unknown; values: object } | undefined;
  return {
    get: () => (pending && pending.on === model() ? pending.values : state().values),
    set(values) {
      pending = { on: model(), values };
      state().setValues(values);
    },
    subscribe: () => () => {},
  };
}
