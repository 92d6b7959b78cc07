// react-hook-form, known by its shape.
import { type Adapter, followSubmits, type ModelEvent } from "./adapter";

/** The part of `useForm`'s result that tells the type of its values. */
export interface HookFormModel<Values> {
  getValues: unknown;
  setValue: unknown;
  watch: unknown;
  reset: (values: (current: Values) => never) => void;
}

interface Notice {
  defaultValues?: object;
  isSubmitting?: boolean;
  isSubmitSuccessful?: boolean;
  submitCount?: number;
}

interface Subscription {
  unsubscribe(): void;
}

/** The part in use here. */
interface HookForm {
  control?: {
    /** Most versions tell new defaults nowhere else before the next render. */
    _defaultValues?: object;
    /** Before `subscribe`, only this tells of a submit. */
    _subjects?: { state?: { subscribe(observer: { next(notice: Notice): void }): Subscription } };
    /** `disabled` is there from version 7.54.2. */
    _names?: { disabled?: object };
  };
  getValues(): object;
  setValue(name: string, value: unknown, options: Record<string, boolean>): void;
  getFieldState(name: string): { invalid: boolean };
  reset(values: object, options: Record<string, boolean>): void;
  watch(callback: () => void): Subscription;
  /** From version 7.55. */
  subscribe?(options: { formState: object; callback: (notice: Notice) => void }): () => void;
}

/** A `setValue` may compare or copy all the values, so more than this many go in by one `reset`. */
const fewFields = 200;

export function isHookForm(model: Record<string, unknown>): boolean {
  return ["getValues", "setValue", "reset", "watch"].every((key) => model[key] instanceof Function);
}

export function hookFormAdapter(model: () => unknown): Adapter {
  const form = (): HookForm => model() as HookForm;
  let toldDefaults: object | undefined;
  /** Listens anew, with or without the values. For a listener to those, each change copies them all. */
  let listen: ((toValues: boolean) => void) | undefined;

  function pause(): () => void {
    listen?.(false);
    return () => listen?.(true);
  }

  /** Neither way of listening renders anything. */
  function subscribe(listener: (event: ModelEvent) => void): () => void {
    const onSubmitState = followSubmits(listener);
    let lastCount = 0;
    function callback(notice: Notice = {}): void {
      const { submitCount = lastCount, isSubmitting, isSubmitSuccessful } = notice;
      // A reset within the handler ends the submit too, but counts none.
      const hasFailed = submitCount > lastCount && !isSubmitSuccessful;
      if (isSubmitting !== undefined) onSubmitState(isSubmitting, hasFailed);
      lastCount = submitCount;
      toldDefaults = notice.defaultValues ?? toldDefaults;
      listener({ type: "change" });
    }

    let unsubscribe: (() => void) | undefined;
    if (form().subscribe) {
      listen = (values) => {
        unsubscribe?.();
        unsubscribe = form().subscribe?.({ formState: { values, isSubmitting: true }, callback });
      };
      listen(true);
    } else {
      const values = form().watch(() => callback());
      const state = form().control?._subjects?.state?.subscribe({ next: callback });
      unsubscribe = () => {
        values.unsubscribe();
        state?.unsubscribe();
      };
    }
    return () => {
      listen = undefined;
      unsubscribe?.();
      // A handler may remove its own form, whose save must not then wait for this for ever.
      onSubmitState(false, false);
    };
  }

  return {
    get: () => form().getValues(),
    defaults: () => form().control?._defaultValues ?? toldDefaults,
    set(values, changed) {
      if (changed.length > fewFields) {
        // With its defaults kept, the library counts the values as unsaved too.
        form().reset(values, {
          keepDefaultValues: true,
          keepDirtyValues: false,
          keepValues: false,
        });
        return;
      }
      const resume = pause();
      for (const name of changed) {
        // An error about the value that goes must not stay beside the one that comes.
        const shouldValidate = form().getFieldState(name).invalid;
        // The user has been in this field, and the app may derive another value only then.
        form().setValue(name, values[name], {
          shouldDirty: true,
          shouldTouch: true,
          shouldValidate,
        });
      }
      resume();
    },
    subscribe,
    pause,
    needs:
      form().subscribe || form().control?._names?.disabled ? undefined : "react-hook-form 7.54.2",
  };
}
