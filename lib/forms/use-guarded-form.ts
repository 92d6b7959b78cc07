"use client";

import { useEffect, useMemo, useRef, useState, useTransition } from "react";
import { useDefaults, useKeeper } from "@/lib/drafts/internal";
import { adapterFor, findFields } from "@/lib/fields";
import { useAdvice } from "./advice";
import { type AnyOptions, Form } from "./form";
import { createHandle } from "./handle";
import { wordsOf } from "./messages";
import type { Transition } from "./submitter";
import type { FieldErrors, FormOptions, GuardedFormApi } from "./types";
import { useFormGuard } from "./use-form-guard";

const noErrors: FieldErrors = {};

function pauseOf(autosave: boolean | number | undefined): number | undefined {
  if (typeof autosave !== "number") return autosave ? 1000 : undefined;
  if (autosave >= 0 && autosave < 2 ** 31) return autosave;
  throw new RangeError(`autosave must be true, false or a pause in milliseconds, not ${autosave}.`);
}

/** What `run` throws goes to the nearest error boundary. */
function useCommittedTransition(): Transition {
  const [, start] = useTransition();
  const [commits, setCommits] = useState(0);
  const [waiting] = useState<(() => void)[]>([]);
  // It ends at each commit, and as the form goes.
  useEffect(() => () => waiting.splice(0).forEach((resolve) => void resolve()), [commits, waiting]);
  return (run) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      start(() => {
        setCommits((count) => count + 1);
        return run() as Promise<void> | undefined;
      });
    });
}

/**
 * Protects a whole form: knows what is unsaved, guards it, keeps a draft of it and follows its saves.
 * One mounted form is for one record, so give its component a `key` if the record can change.
 */
export function useGuardedForm<Values extends object = Record<string, never>, Result = unknown>(
  ownOptions: FormOptions<Values, Result>,
): GuardedFormApi<Values, Result> {
  // React Compiler would give `modelValues` other dependencies than it needs.
  "use no memo";
  const ref = useRef<HTMLFormElement>(null);
  const options = {
    ...useDefaults(ownOptions),
    form: ref,
    data: ownOptions.draftData,
  } as AnyOptions;
  const transition = useCommittedTransition();
  const [form] = useState(() => new Form(options, transition));
  const [handle] = useState(() => createHandle(form));
  const { rendered, status, dirty, failure, reports, doubt, isOffline, ready, draft } = useKeeper(
    form,
    options,
  );
  // A passive effect, which Suspense does not end.
  useEffect(() => {
    if (!form.element) throw new Error("useGuardedForm needs its formProps on a rendered <form>.");
    return form.onRemoved;
  }, [form]);

  // A save that nobody asked for runs only where its failure would be seen.
  const seesResults =
    "actionState" in options || reports === "results" || options.readResult !== undefined;
  const isBlind = reports === "nothing" && !("actionState" in options);
  const pause = pauseOf(options.autosave);
  const autosaves = pause !== undefined && !isBlind;
  useEffect(() => (autosaves ? form.autosave.start(pause) : undefined), [autosaves, pause, form]);

  const messages = wordsOf(options.messages);
  // A save that still runs with no connection is waiting for one, as TanStack Query's do.
  if (isOffline) messages.saving = messages.paused;
  const question = options.messages?.unconfirmed ?? options.message ?? messages.unconfirmed;
  useFormGuard(form, {
    message: doubt ? question : options.message,
    autosaves,
    offersSave: seesResults || (options.action !== undefined && !isBlind),
    onAsk: useAdvice(options, doubt === "inDoubt"),
  });

  useEffect(() => {
    const { element } = form;
    const isUnasked =
      failure?.trigger === "autosave" || failure?.isCorrected || failure?.shownByApp;
    if (element && failure && !isUnasked)
      findFields(element, Object.keys(failure.errors))[0]?.face.focus();
  }, [failure, form]);

  // Each write means new values in the model.
  const modelValues = useMemo(
    () => adapterFor(() => options.model)?.get(),
    [options.model, rendered],
  );
  /** For a submission from before hydration, which React repeats without its event. */
  function replaySubmit(): void {
    form.refusesReset = true;
    setTimeout(handle.save);
  }
  // The server's HTML names the real action, so the form posts without JavaScript.
  const action = (typeof window === "undefined" && options.action) || replaySubmit;

  return {
    ...handle,
    formProps: { ref, action, onSubmit: form.submitter.onSubmit },
    values: modelValues ?? rendered.values,
    fieldsKey: rendered.key,
    texts: rendered.texts,
    errors: failure?.errors ?? noErrors,
    draft: { ...draft, ...form.actions },
    status,
    dirty,
    failure,
    ready,
    messages,
  } as GuardedFormApi<object> as unknown as GuardedFormApi<Values, Result>;
}
