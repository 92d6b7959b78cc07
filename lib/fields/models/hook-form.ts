// react-hook-form, known by its shape.
import { type Adapter, followSubmits, type ModelListener } from "./adapter";

/** The part of `useForm`'s result that tells the type of its values. */
export interface HookFormModel<Values> {
  getValues: unknown;
  setValue: unknown;
  watch: unknown;
  reset: (values: (current: Values) => never) => void;
}

interface Notice {
  isSubmitting?: boolean;
  isSubmitSuccessful?: boolean;
  submitCount?: number;
}

interface Subscription {
  unsubscribe(): void;
}

/** The part in use here. */
interface HookForm {
  control: {
    /** Most versions tell new defaults nowhere else before the next render. */
    _defaultValues?: object;
    /** Before `subscribe`, only this tells of a submit. */
    _subjects: { state: { subscribe(observer: { next(notice: Notice): void }): Subscription } };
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

export function hookFormAdapter(model: () => unknown): Adapter {
  const form = (): HookForm => model() as HookForm;
  /** Listens anew, with or without the values. For a listener to those, each change copies them all. */
  let listen: ((toValues: boolean) => void) | undefined;

  function pause(): () => void {
    listen?.(false);
    return () => listen?.(true);
  }

  /** Neither way of listening renders anything. */
  function subscribe(listener: ModelListener): () => void {
    const onSubmitState = followSubmits(listener);
    let lastCount = 0;
    function callback({ submitCount = lastCount, isSubmitting, isSubmitSuccessful }: Notice): void {
      // A reset within the handler ends the submit too, but counts none.
      const hasFailed = submitCount > lastCount && !isSubmitSuccessful;
      const failure = hasFailed && (form().getFieldState("root").invalid ? "refused" : "invalid");
      if (isSubmitting !== undefined) onSubmitState(isSubmitting ? "running" : failure || "passed");
      lastCount = submitCount;
      listener.onChange();
    }

    let stops: ((() => void) | undefined)[] = [];
    const stop = (): void => stops.forEach((unsubscribe) => void unsubscribe?.());
    if (form().subscribe) {
      listen = (values) => {
        stop();
        stops = [form().subscribe?.({ formState: { values, isSubmitting: true }, callback })];
      };
      listen(true);
    } else {
      const state = form().control._subjects.state.subscribe({ next: callback });
      stops = [form().watch(listener.onChange).unsubscribe, state.unsubscribe];
    }
    return () => {
      listen = undefined;
      stop();
      // A handler may remove its own form, whose save must not then wait for this for ever.
      onSubmitState("passed");
    };
  }

  function set(values: Record<string, unknown>): void {
    const entries = Object.entries(values);
    if (entries.length > fewFields) {
      // With its defaults kept, the library counts the values as unsaved too.
      const options = { keepDefaultValues: true, keepDirtyValues: false, keepValues: false };
      form().reset({ ...form().getValues(), ...values }, options);
      return;
    }
    const resume = pause();
    for (const [name, value] of entries) {
      // An error about the value that goes must not stay beside the one that comes.
      const shouldValidate = form().getFieldState(name).invalid;
      // The user has been in this field, and the app may derive another value only then.
      form().setValue(name, value, { shouldDirty: true, shouldTouch: true, shouldValidate });
    }
    resume();
  }

  return {
    get: () => form().getValues(),
    defaults: () => form().control._defaultValues,
    set,
    subscribe,
    pause,
  };
}
