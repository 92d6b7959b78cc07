// TanStack Form, known by its shape.
import type { Adapter } from "../source";
import { isRecord } from "../values";

/** The part of `useForm`'s result that tells the type of its values. */
export interface TanStackModel<Values> {
  state: { values: Values };
  store: unknown;
  setFieldValue: unknown;
}

type Flags = Record<"isTouched" | "isSubmitting" | "isSubmitSuccessful", boolean>;

/** The part in use here. */
interface TanStackForm {
  store: {
    state: Flags & { values: object; submissionAttempts: number };
    /** Earlier versions return the function itself. */
    subscribe(listener: () => void): { unsubscribe(): void } | (() => void);
  };
  options?: { defaultValues?: object };
  setFieldValue(name: string, updater: () => unknown): void;
  clearFieldValues?(name: string): void;
}

/** The paths of the lists in a value, the innermost first. */
function listsIn(value: unknown, path: string): string[] {
  if (Array.isArray(value))
    return [...value.flatMap((it, at) => listsIn(it, `${path}[${at}]`)), path];
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => listsIn(item, `${path}.${key}`));
}

export function tanStackAdapter(form: () => TanStackForm): Adapter {
  /** Those that the form last started from. In later versions, `options` stays as it first was. */
  let defaults = form().options?.defaultValues;
  return {
    get: () => form().store.state.values,
    defaults: () => defaults,
    // Field by field, which marks them as touched. The next render would undo a `reset`.
    set(values) {
      for (const [name, value] of Object.entries(values)) {
        // A field in array mode renders its rows again only after one of the methods for lists.
        for (const list of listsIn(value, name)) form().clearFieldValues?.(list);
        form().setFieldValue(name, () => value);
      }
    },
    subscribe(owner) {
      const { store } = form();
      let attempts = store.state.submissionAttempts;
      function look(): void {
        const { values, isSubmitting, isSubmitSuccessful, submissionAttempts } = store.state;
        // Only a reset, or new defaults, change the values and leave every field untouched.
        if (!store.state.isTouched && submissionAttempts === 0) defaults = values;
        // A form that shows errors already is refused at once: only the attempt is counted.
        const isStarting = submissionAttempts > attempts;
        queueMicrotask(() => {
          attempts = submissionAttempts;
          if (isStarting) look();
        });
        const end = submissionAttempts > 0 && !isSubmitSuccessful ? "invalid" : "passed";
        owner.onSubmitState?.(isSubmitting || isStarting ? "running" : end);
        owner.onChange();
      }
      const subscription = store.subscribe(look);
      return subscription instanceof Function ? subscription : () => subscription.unsubscribe();
    },
  };
}
