// react-hook-form, known by its shape.
import type { Adapter, SourceOwner } from "../source";

/** The part of `useForm`'s result that tells the type of its values. */
export interface HookFormModel<Values> {
  getValues: unknown;
  setValue: unknown;
  watch: unknown;
  reset: (values: (current: Values) => never) => void;
}

type Notice = { isSubmitting?: boolean; isSubmitSuccessful?: boolean; submitCount?: number };
type Subscription = { unsubscribe(): void };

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

export function hookFormAdapter(form: () => HookForm): Adapter {
  let owner: SourceOwner | undefined;
  let stops: (() => void)[] = [];
  let lastCount = 0;

  function callback({ submitCount = lastCount, isSubmitting, isSubmitSuccessful }: Notice): void {
    // A reset within the handler ends the submit too, but counts none.
    const hasFailed = submitCount > lastCount && !isSubmitSuccessful;
    const failure = hasFailed && (form().getFieldState("root").invalid ? "refused" : "invalid");
    lastCount = submitCount;
    if (isSubmitting !== undefined)
      owner?.onSubmitState?.(isSubmitting ? "running" : failure || "passed");
    owner?.onChange();
  }

  /** Neither way of listening renders anything. For a listener to the values, each change copies them all. */
  function listen(values: boolean): void {
    const { subscribe, watch, control } = form();
    for (const stop of stops.splice(0)) stop();
    if (!owner) return;
    stops = subscribe
      ? [subscribe({ formState: { values, isSubmitting: true }, callback })]
      : [watch(() => callback({})), control._subjects.state.subscribe({ next: callback })].map(
          ({ unsubscribe }) => unsubscribe,
        );
  }

  function set(values: Record<string, unknown>): void {
    const { reset, getValues, setValue, getFieldState } = form();
    if (Object.keys(values).length > fewFields) {
      // With its defaults kept, the library counts the values as unsaved too.
      const options = { keepDefaultValues: true, keepDirtyValues: false, keepValues: false };
      reset({ ...getValues(), ...values }, options);
      return;
    }
    listen(false);
    for (const [name, value] of Object.entries(values)) {
      // An error about the value that goes must not stay beside the one that comes.
      const shouldValidate = getFieldState(name).invalid;
      // The user has been in this field, and the app may derive another value only then.
      setValue(name, value, { shouldDirty: true, shouldTouch: true, shouldValidate });
    }
    listen(true);
  }

  function tell(next?: SourceOwner): () => void {
    owner = next;
    listen(true);
    return () => tell();
  }

  return {
    get: () => form().getValues(),
    defaults: () => form().control._defaultValues,
    set,
    subscribe: tell,
    setTyping: (isTyping) => listen(!isTyping),
  };
}
