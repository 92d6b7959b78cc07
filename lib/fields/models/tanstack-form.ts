// TanStack Form, known by its shape.
import { isRecord } from "../data";
import { type Adapter, followSubmits } from "./adapter";

/** The part of `useForm`'s result that tells the type of its values. */
export interface TanStackModel<Values> {
  state: { values: Values };
  store: unknown;
  setFieldValue: unknown;
}

/** The part in use here. */
interface TanStackForm {
  store: {
    state: {
      values: object;
      isSubmitting: boolean;
      isSubmitSuccessful: boolean;
      submissionAttempts: number;
    };
    /** Earlier versions return the function itself. */
    subscribe(listener: () => void): { unsubscribe(): void } | (() => void);
  };
  options?: { defaultValues?: object };
  setFieldValue(name: string, updater: () => unknown): void;
  clearFieldValues?(name: string): void;
}

export function isTanStackForm(model: Record<string, unknown>): boolean {
  return isRecord(model.store) && model.setFieldValue instanceof Function;
}

/** The paths of the lists in a value. */
function listsIn(value: unknown, path: string): string[] {
  if (Array.isArray(value)) {
    return [path, ...value.flatMap((item, index) => listsIn(item, `${path}[${index}]`))];
  }
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => listsIn(item, `${path}.${key}`));
}

export function tanStackAdapter(model: () => unknown): Adapter {
  const form = (): TanStackForm => model() as TanStackForm;
  /** Those that the form last started from. Each render puts others into its options. */
  let defaults = form().options?.defaultValues;
  return {
    get: () => form().store.state.values,
    defaults: () => defaults,
    // Field by field, which marks them as touched. The next render would undo a `reset`.
    set(values, changed) {
      for (const name of changed) {
        // A field in array mode renders its rows again only after one of the methods for lists.
        for (const list of listsIn(values[name], name).reverse()) form().clearFieldValues?.(list);
        form().setFieldValue(name, () => values[name]);
      }
    },
    subscribe(listener) {
      const { store } = form();
      const onSubmitState = followSubmits(listener);
      const subscription = store.subscribe(() => {
        const { values, isSubmitting, isSubmitSuccessful, submissionAttempts } = store.state;
        if (values === form().options?.defaultValues) defaults = values;
        onSubmitState(isSubmitting, submissionAttempts > 0 && !isSubmitSuccessful);
        listener({ type: "change" });
      });
      return () => (subscription instanceof Function ? subscription() : subscription.unsubscribe());
    },
  };
}
