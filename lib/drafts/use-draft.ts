import { useLayoutEffect, useRef, useState } from "react";
import type { FormValues } from "./form/fields";
import type { FormTracker } from "./form/tracker";
import { useFormTracker } from "./form/use-form-tracker";
import { createKeeper } from "./keeper";
import { scopeOf } from "./storage";
import type { Draft, DraftOptions, DraftState } from "./types";

/**
 * Keeps a form's unsaved values in the browser, and offers them on return.
 * `key` names the record, such as `article:12`.
 */
export function useDraft<Values extends object = FormValues>(
  key: string,
  options: DraftOptions<Values>,
): Draft<Values> {
  const tracker = useFormTracker();

  // The form may appear, or be replaced, in any render.
  const watched = useRef<{ form: HTMLFormElement; stop: () => void }>(undefined);
  useLayoutEffect(() => {
    const form = options.form.current;
    if (form === watched.current?.form) return;
    watched.current?.stop();
    watched.current = form ? { form, stop: tracker.start(form, true) } : undefined;
  });
  useLayoutEffect(
    () => () => {
      watched.current?.stop();
      watched.current = undefined;
    },
    [],
  );

  return useTrackedDraft(key, options, tracker);
}

/** `useDraft` for a caller that watches the form itself. With no key, nothing is stored. */
export function useTrackedDraft<Values extends object = FormValues>(
  key: string | undefined,
  options: DraftOptions<Values>,
  tracker: FormTracker,
): Draft<Values> {
  const scope = key === undefined ? undefined : scopeOf(key, options.user);
  const [state, setState] = useState<DraftState<Values>>({ offer: undefined, problem: undefined });
  const [keeper, setKeeper] = useState(() => createKeeper(scope, options, tracker));
  if (keeper.scope !== scope) setKeeper(createKeeper(scope, options, tracker));

  useLayoutEffect(() => keeper.update(options));
  useLayoutEffect(() => keeper.start(setState), [keeper]);

  return { ...state, ...keeper.actions };
}
