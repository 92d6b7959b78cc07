"use client";

import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import {
  type DraftState,
  type FormValues,
  outsideRender,
  useDefaults,
  useEarlyEdits,
} from "@/lib/drafts";
import { adapterFor, findBadFields } from "@/lib/fields";
import { useAdvice } from "./advice";
import { toFailure } from "./core/failure";
import { type FormState, isOpen, isRunning, statusOf } from "./core/state";
import { Form } from "./form";
import { defaultMessages } from "./messages";
import type { FieldErrors, FormOptions, GuardedFormApi, GuardedFormOptions } from "./types";
import { useFormGuard } from "./use-form-guard";
import { useRemounts } from "./use-remounts";
import { useTransitions } from "./use-transitions";

const noErrors: FieldErrors = {};
const noDraft: DraftState<FormValues> = { offer: undefined, problem: undefined };

function pauseOf(autosave: boolean | number | undefined): number | undefined {
  if (typeof autosave !== "number") return autosave ? 1000 : undefined;
  if (autosave >= 0 && autosave < 2 ** 31) return autosave;
  throw new RangeError(`autosave must be true, false or a pause in milliseconds, not ${autosave}.`);
}

/** The part of the state that is rendered. Most keystrokes leave it as it is. */
function shownOf<Values, Result>(state: FormState<Values, Result>) {
  const { save, view, failure, isDirty, reports } = state;
  const isUnconfirmed = isOpen(save) && save?.by === "app" && !save.hasTyped;
  const isInDoubt = isOpen(save) && !isRunning(save);
  return { status: statusOf(state), view, failure, isDirty, reports, isUnconfirmed, isInDoubt };
}

function useShown<Values extends object, Result>({ store }: Form<Values, Result>) {
  const [shown, setShown] = useState(() => shownOf(store.state));
  // For good, as a save's reply also reaches a form that Next has hidden.
  useState(() => {
    let last = shown;
    store.subscribe(() => {
      const next = shownOf(store.state);
      if (Object.entries(next).every(([key, value]) => value === Reflect.get(last, key))) return;
      last = next;
      outsideRender(() => setShown(last));
    });
  });
  return shown;
}

/**
 * Protects a whole form: knows what is unsaved, guards it, keeps a draft of it and follows its saves.
 * One mounted form is for one record, so give its component a `key` if the record can change.
 */
export function useGuardedForm<Values extends object = Record<string, never>, Result = unknown>(
  options: GuardedFormOptions<Values, Result>,
): GuardedFormApi<Values, Result>;
/** The same for a form that the app submits by itself. */
export function useGuardedForm<Values extends object = Record<string, never>, Result = unknown>(
  options: FormOptions<Values, Result>,
): GuardedFormApi<Values, Result>;
export function useGuardedForm<Values extends object, Result>(
  ownOptions: FormOptions<Values, Result>,
): GuardedFormApi<Values, Result> {
  // React Compiler would give `failure` and `modelValues` other dependencies than they need.
  "use no memo";
  const options = useDefaults(ownOptions);
  const element = useRef<HTMLFormElement>(null);
  const earlyEdits = useEarlyEdits();
  const transitions = useTransitions();
  const [form] = useState(() => new Form(options, earlyEdits, transitions));
  const { store, saver } = form;
  const { status, view, isDirty, reports, ...shown } = useShown(form);
  // The keeper's first word comes as the form starts to be watched.
  const [draft, setDraft] = useState<DraftState<FormValues>>();

  useLayoutEffect(() => {
    if (!element.current)
      throw new Error("useGuardedForm needs its formProps on a rendered <form>.");
    const stops = [form.start(element.current), form.store.keeper.start(setDraft)];
    return () => {
      for (const stop of stops) stop();
    };
  }, [form]);
  useLayoutEffect(() => {
    form.update(options, view);
  });
  // A passive effect, which Suspense does not end.
  useEffect(() => form.onRemoved, [form]);

  // A save that nobody asked for runs only where its failure would be seen.
  const hasState = "actionState" in options;
  const isBlind = !hasState && (reports === "nothing" || transitions.isDispatcher(options.action));
  const seesResults = hasState || reports === "results" || options.readResult !== undefined;
  const pause = pauseOf(options.autosave);
  const autosaves = pause !== undefined && !isBlind;
  useEffect(() => (autosaves ? form.autosave.start(pause) : undefined), [autosaves, pause, form]);

  const messages = { ...defaultMessages, ...options.messages };
  const doubt = options.messages?.unconfirmed ?? options.message ?? messages.unconfirmed;
  useFormGuard(element, form, {
    message: shown.isUnconfirmed ? doubt : options.message,
    autosaves,
    offersSave: seesResults || (options.action !== undefined && !isBlind),
    onAsk: useAdvice(options, shown.isInDoubt),
  });

  // Its words are those of the moment when it happened.
  const failure = useMemo(
    () =>
      shown.failure && toFailure(shown.failure, { ...defaultMessages, ...store.options.messages }),
    [shown.failure, store],
  );
  useEffect(() => {
    if (!element.current || !failure || failure.trigger === "autosave" || failure.shownByApp)
      return;
    findBadFields(element.current, failure.errors)[0]?.face.focus();
  }, [failure]);

  const { model } = options;
  const { hasModel } = store.state;
  const remounts = useRemounts(store);
  // A new key means new values in the model.
  const modelValues = useMemo(() => adapterFor(() => model)?.get() as Values, [model, view.key]);
  const texts = useMemo(
    () =>
      view.fields && !hasModel ? (store.source.toValues(view.fields) as FormValues) : undefined,
    [view.fields, hasModel, store],
  );
  const { restore, dismiss, dropUnplaced } = store.keeper;

  return {
    ...form.handle,
    formProps: {
      ref: element,
      // The server's HTML names the real action, so the form posts without JavaScript.
      action: (typeof window === "undefined" && options.action) || form.replaySubmit,
      onSubmit: saver.onSubmit,
    },
    values: hasModel ? modelValues : view.values,
    fieldsKey: hasModel ? remounts : view.key,
    texts,
    status,
    dirty: isDirty,
    failure,
    errors: failure?.errors ?? noErrors,
    ready: draft !== undefined,
    messages,
    draft: { ...(draft ?? noDraft), restore, dismiss, dropUnplaced, ...form.draftActions },
  };
}
