import { useLayoutEffect, useState } from "react";
import type { FormValues } from "@/lib/fields";
import { LoneForm } from "./lone-form";
import type { Draft, DraftOptions, DraftState } from "./types";
import { useEarlyEdits } from "./use-early-edits";

/**
 * Keeps a form's unsaved values in the browser, and offers them on return.
 * `key` names the record, such as `article:12`.
 */
export function useDraft<Values extends object = FormValues>(
  key: string,
  options: DraftOptions<Values>,
): Draft<Values> {
  const earlyEdits = useEarlyEdits();
  const [state, setState] = useState<DraftState<Values>>({ offer: undefined, problem: undefined });

  // Another record or another user makes it another form.
  const id = JSON.stringify([key, options.user, options.values === undefined]);
  const create = () => ({ id, form: new LoneForm(key, options, earlyEdits) });
  const [{ form, id: formId }, setForm] = useState(create);
  if (formId !== id) setForm(create);

  useLayoutEffect(() => form.update(options));
  useLayoutEffect(() => {
    const stop = form.keeper.start(setState);
    return () => {
      form.stopWatching();
      stop();
    };
  }, [form]);

  return { ...state, ...form.actions };
}
