"use client";

import { useLayoutEffect, useState } from "react";
import type { FormValues } from "@/lib/fields";
import { useDefaults } from "./defaults";
import { LoneForm } from "./lone-form";
import type { Draft, DraftOptions, DraftState } from "./types";
import { useEarlyEdits } from "./use-early-edits";
import { useIdentity } from "./use-identity";

/**
 * Keeps a form's unsaved values in the browser, and offers them on return.
 * `key` names the record, such as `article:12`.
 */
export function useDraft<Values extends object = FormValues>(
  key: string,
  options: DraftOptions<Values>,
): Draft<Values> {
  const settings = useDefaults(options);
  const earlyEdits = useEarlyEdits();
  const [state, setState] = useState<DraftState<Values>>({ offer: undefined, problem: undefined });

  const id = useIdentity(JSON.stringify([key, settings.values === undefined]), settings.user);
  const create = () => ({ id, form: new LoneForm(key, settings, earlyEdits) });
  const [{ form, id: formId }, setForm] = useState(create);
  if (formId !== id) setForm(create);

  useLayoutEffect(() => form.update(settings));
  useLayoutEffect(() => {
    const stop = form.keeper.start(setState);
    return () => {
      form.stopWatching();
      stop();
    };
  }, [form]);

  return { ...state, ...form.actions };
}
