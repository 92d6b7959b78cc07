"use client";

import { useLayoutEffect, useState, useSyncExternalStore } from "react";
import type { FormValues } from "@/lib/fields";
import { useDefaults } from "./defaults";
import { LoneForm } from "./lone-form";
import type { Draft, DraftOptions, DraftState } from "./types";
import { repeatEarlyEdits, useEarlyEdits } from "./use-early-edits";

/**
 * Keeps a form's unsaved values in the browser, and offers them on return.
 * `key` names the record, such as `article:12`.
 */
export function useDraft<Values extends object = FormValues>(
  key: string,
  ownOptions: DraftOptions<Values>,
): Draft<Values> {
  const options = useDefaults(ownOptions);
  const earlyEdits = useEarlyEdits();
  const [form, setForm] = useState(() => new LoneForm(key, options));
  const { keeper, view, actions } = form;
  const isAnother = keeper.key !== key || keeper.source.isModel !== (options.values !== undefined);
  if (isAnother) setForm(new LoneForm(key, options));
  const shown = useSyncExternalStore(view.subscribe, view.get, view.get);

  useLayoutEffect(() => form.update(options, shown));
  useLayoutEffect(() => {
    queueMicrotask(() => repeatEarlyEdits(earlyEdits, form.keeper));
    return () => form.stopWatching();
  }, [form, earlyEdits]);

  return { ...(shown.draft as DraftState<Values>), ...actions };
}
