"use client";

import { useEffect, useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { repeatEarlyEdits, useDefaults, useEarlyEdits } from "@/lib/drafts/internal";
import { adapterFor, findBadFields } from "@/lib/fields";
import { useAdvice } from "./advice";
import { toFailure } from "./failure";
import { type AnyOptions, Form } from "./form";
import { defaultMessages } from "./messages";
import type { FieldErrors, FormOptions, GuardedFormApi } from "./types";
import { useFormGuard } from "./use-form-guard";
import { useOnline } from "./use-online";
import { useCommittedTransition } from "./use-transition";

const noErrors: FieldErrors = {};

function pauseOf(autosave: boolean | number | undefined): number | undefined {
  if (typeof autosave !== "number") return autosave ? 1000 : undefined;
  if (autosave >= 0 && autosave < 2 ** 31) return autosave;
  throw new RangeError(`autosave must be true, false or a pause in milliseconds, not ${autosave}.`);
}

/**
 * Protects a whole form: knows what is unsaved, guards it, keeps a draft of it and follows its saves.
 * One mounted form is for one record, so give its component a `key` if the record can change.
 */
export function useGuardedForm<Values extends object = Record<string, never>, Result = unknown>(
  ownOptions: FormOptions<Values, Result>,
): GuardedFormApi<Values, Result> {
  // React Compiler would give `failure` and `modelValues` other dependencies than they need.
  "use no memo";
  const options = useDefaults(ownOptions) as unknown as AnyOptions;
  const element = useRef<HTMLFormElement>(null);
  const earlyEdits = useEarlyEdits();
  const transition = useCommittedTransition();
  const [form] = useState(() => new Form(options, transition));
  const shown = useSyncExternalStore(form.view.subscribe, form.view.get, form.view.get);
  const { rendered, status, dirty, reports, doubt, ready } = shown;

  useLayoutEffect(() => {
    if (!element.current)
      throw new Error("useGuardedForm needs its formProps on a rendered <form>.");
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => repeatEarlyEdits(earlyEdits, form.keeper));
    return form.start(element.current);
  }, [form, earlyEdits]);
  useLayoutEffect(() => form.update(options, shown));
  // A passive effect, which Suspense does not end.
  useEffect(() => form.onRemoved, [form]);

  // A save that nobody asked for runs only where its failure would be seen.
  const seesResults =
    "actionState" in options || reports === "results" || options.readResult !== undefined;
  const isBlind = reports === "nothing" && !("actionState" in options);
  const pause = pauseOf(options.autosave);
  const autosaves = pause !== undefined && !isBlind;
  useEffect(() => (autosaves ? form.autosave.start(pause) : undefined), [autosaves, pause, form]);

  const messages = { ...defaultMessages, ...options.messages };
  // A save that still runs with no connection is waiting for one, as TanStack Query's do.
  if (!useOnline()) messages.saving = messages.paused;
  const question = options.messages?.unconfirmed ?? options.message ?? messages.unconfirmed;
  useFormGuard(element, form, {
    message: doubt ? question : options.message,
    autosaves,
    offersSave: seesResults || (options.action !== undefined && !isBlind),
    onAsk: useAdvice(options, doubt === "inDoubt"),
  });

  // Its words are those of the moment when it happened.
  const failure = useMemo(
    () =>
      shown.failure && toFailure(shown.failure, { ...defaultMessages, ...form.options.messages }),
    [shown.failure, form],
  );
  useEffect(() => {
    const isUnasked = failure?.trigger === "autosave" || failure?.isCorrected;
    if (!element.current || !failure || isUnasked || failure.shownByApp) return;
    findBadFields(element.current, failure.errors)[0]?.face.focus();
  }, [failure]);

  const { model } = options;
  // Each write means new values in the model.
  const modelValues = useMemo(() => adapterFor(() => model)?.get(), [model, rendered]);

  return {
    ...form.handle,
    formProps: {
      ref: element,
      // The server's HTML names the real action, so the form posts without JavaScript.
      action: (typeof window === "undefined" && options.action) || form.replaySubmit,
      onSubmit: form.submitter.onSubmit,
    },
    values: modelValues ?? rendered.values,
    fieldsKey: rendered.key,
    texts: rendered.texts,
    status,
    dirty,
    failure,
    errors: failure?.errors ?? noErrors,
    ready,
    messages,
    draft: { ...shown.draft, ...form.draftActions },
  } as GuardedFormApi<object> as unknown as GuardedFormApi<Values, Result>;
}
