// react-hook-form, known by its shape.
import { sameValue } from "../compare";
import { type Adapter, followSubmits, type ModelEvent } from "./adapter";

/** The part of `useForm`'s result that tells the type of its values. */
export interface HookFormModel<Values> {
  getValues: unknown;
  setValue: unknown;
  watch: unknown;
  reset: (values: (current: Values) => never) => void;
}

interface Notice {
  name?: string;
  values: object;
  defaultValues?: object;
  isSubmitting?: boolean;
  isSubmitSuccessful?: boolean;
  submitCount?: number;
}

/** The part in use here. */
interface HookForm {
  formState: { defaultValues?: object };
  /** Earlier versions, such as 7.60, tell new defaults nowhere else before the next render. */
  control?: { _defaultValues?: object };
  getValues(): object;
  setValue(name: string, value: unknown, options: Record<string, boolean>): void;
  getFieldState(name: string): { invalid: boolean };
  reset(values: object, options: Record<string, boolean>): void;
  watch(callback: (values: object, about: { name?: string }) => void): { unsubscribe(): void };
  /** From version 7.55. */
  subscribe?(options: { formState: object; callback: (notice: Notice) => void }): () => void;
}

/** A `setValue` may compare or copy all the values, so more than this many go in by one `reset`. */
const fewFields = 200;

interface Listening {
  /** Values are about to change. Until that is over, only submits and resets are listened to. */
  hush?: () => void;
  stop: () => void;
}

export function isHookForm(model: Record<string, unknown>): boolean {
  return ["getValues", "setValue", "reset", "watch"].every((key) => model[key] instanceof Function);
}

/** Neither way of listening renders anything. */
function listen(form: HookForm, listener: (event: ModelEvent) => void): Listening {
  const onSubmitState = followSubmits(listener);
  let last: Notice = { values: form.getValues(), defaultValues: form.formState.defaultValues };

  function callback(notice: Notice): void {
    const before = last;
    const { name, values, submitCount = 0 } = notice;
    const defaultValues = notice.defaultValues ?? form.control?._defaultValues ?? {};
    last = { ...notice, defaultValues };
    // A reset within the handler ends the submit too, but counts none.
    const hasFailed = submitCount > (before.submitCount ?? 0) && !notice.isSubmitSuccessful;
    if (!name) {
      const hasNewDefaults = !sameValue(before.defaultValues, defaultValues);
      const hasMoved = hasNewDefaults || !sameValue(before.values, values);
      if (hasMoved && sameValue(values, defaultValues)) {
        listener({ type: "reset", before: before.values });
      } else if (hasNewDefaults) {
        listener({ type: "defaults", before: before.defaultValues ?? {}, after: defaultValues });
      }
    }
    onSubmitState(Boolean(notice.isSubmitting), hasFailed);
    listener({ type: "change" });
  }

  if (!form.subscribe) {
    return { stop: form.watch((values, { name }) => callback({ name, values })).unsubscribe };
  }

  const subscribe = (values: boolean) =>
    form.subscribe?.({ formState: { values, isSubmitting: true }, callback });
  let unsubscribe = subscribe(true);
  let timer: ReturnType<typeof setTimeout> | undefined;

  // For a listener to its values, the library copies all of them at each change.
  function hush(): void {
    unsubscribe?.();
    unsubscribe = subscribe(false);
    timer ??= setTimeout(() => {
      timer = undefined;
      unsubscribe?.();
      unsubscribe = subscribe(true);
      last = { ...last, values: form.getValues() };
      listener({ type: "change" });
    });
  }

  addEventListener("input", hush, true);
  function stop(): void {
    removeEventListener("input", hush, true);
    clearTimeout(timer);
    unsubscribe?.();
  }
  return { hush, stop };
}

export function hookFormAdapter(model: () => unknown): Adapter {
  const form = (): HookForm => model() as HookForm;
  let listening: Listening | undefined;
  return {
    get: () => form().getValues(),
    set(values, changed) {
      if (changed.length <= fewFields) {
        listening?.hush?.();
        for (const name of changed) {
          // An error about the value that goes must not stay beside the one that comes.
          const shouldValidate = form().getFieldState(name).invalid;
          form().setValue(name, values[name], { shouldDirty: true, shouldValidate });
        }
      } else {
        // With its defaults kept, the library counts the values as unsaved too.
        form().reset(values, {
          keepDefaultValues: true,
          keepDirtyValues: false,
          keepValues: false,
        });
      }
    },
    subscribe(listener) {
      const { stop, hush } = listen(form(), listener);
      listening = { stop, hush };
      return () => {
        listening = undefined;
        stop();
      };
    },
  };
}
