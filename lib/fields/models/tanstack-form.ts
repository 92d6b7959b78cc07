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
      isTouched: boolean;
      isSubmitting: boolean;
      isSubmitSuccessful: boolean;
      submissionAttempts: number;
    };
    /** Earlier versions return the function itself. */
    subscribe(listener: () => void): { unsubscribe(): void } | (() => void);
  };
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
  return {
    get: () => form().store.state.values,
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
      let last = store.state;
      const subscription = store.subscribe(() => {
        const before = last;
        last = store.state;
        const { values, isTouched, isSubmitting, isSubmitSuccessful, submissionAttempts } = last;
        // Only a reset, or new defaults, leave every field untouched.
        const startsAgain = !isTouched && submissionAttempts === 0;
        const wasUsed = before.submissionAttempts > 0 || before.values !== values;
        if (startsAgain && wasUsed) listener({ type: "reset", before: before.values });
        onSubmitState(isSubmitting, submissionAttempts > 0 && !isSubmitSuccessful);
        if (before.values !== values) listener({ type: "change" });
      });
      return () => (subscription instanceof Function ? subscription() : subscription.unsubscribe());
    },
  };
}
