"use client";

import { useEffect, useLayoutEffect, useRef, useState, useTransition } from "react";
import { useFormTracker, useTrackedDraft } from "@/lib/drafts/toolkit";
import { startAutosave } from "./autosave";
import type { Shown } from "./contents";
import { atRest, createController, type Progress } from "./controller";
import { findBadFields } from "./focus";
import { defaultMessages } from "./messages";
import type { FieldErrors, GuardedFormApi, GuardedFormOptions, SaveStatus } from "./types";
import { useFormGuard } from "./use-form-guard";

const noErrors: FieldErrors = {};

function statusOf({ saving, failure, dirty, saved }: Progress<unknown>): SaveStatus {
  if (saving) return "saving";
  if (failure) return "failed";
  if (dirty) return "unsaved";
  return saved ? "saved" : "clean";
}

function pauseOf(autosave: boolean | number | undefined): number | undefined {
  if (typeof autosave !== "number") return autosave ? 1000 : undefined;
  if (autosave >= 0 && autosave < 2 ** 31) return autosave;
  throw new RangeError(`autosave must be true, false or a pause in milliseconds, not ${autosave}.`);
}

/**
 * Protects a whole form: knows what is unsaved, guards it, keeps a draft of it and saves it.
 * One mounted form is for one record, so give its component a `key` if the record can change.
 */
export function useGuardedForm<Values extends object = Record<string, never>, Result = unknown>(
  options: GuardedFormOptions<Values, Result>,
): GuardedFormApi<Values, Result> {
  const form = useRef<HTMLFormElement>(null);
  const tracker = useFormTracker();
  const [, startTransition] = useTransition();
  const [progress, onProgress] = useState<Progress<Result>>({
    ...atRest,
    version: options.version,
  });
  const [shown, onShow] = useState<Shown<Values>>({
    values: options.defaultValues ?? ({} as Values),
    key: 0,
  });
  const [controller] = useState(() =>
    createController(options, { tracker, onProgress, onShow, startTransition }),
  );

  useLayoutEffect(() => {
    if (!form.current) throw new Error("useGuardedForm needs its formProps on a rendered <form>.");
    return controller.start(form.current);
  }, [controller]);

  // Kept from the first render, so that one record's text can never land in another's draft.
  const [{ draftKey, user }] = useState(options);
  const isOtherRecord = draftKey !== options.draftKey || user !== options.user;
  useEffect(() => {
    if (!isOtherRecord) return;
    console.error("useGuardedForm: draftKey or user has changed. Give the component a new key.");
  }, [isOtherRecord]);

  const draft = useTrackedDraft(
    draftKey,
    {
      form,
      dirty: tracker.isDirty,
      user,
      version: progress.version,
      exclude: options.exclude,
      data: options.draftData,
      restore: controller.restore,
    },
    tracker,
  );
  useLayoutEffect(() => controller.update(options, draft, shown));

  const pause = pauseOf(options.autosave);
  useFormGuard(form, controller, options, pause !== undefined);
  useEffect(() => {
    if (pause === undefined) return;
    return startAutosave(pause, tracker, () => controller.saver.request("autosave"));
  }, [pause, tracker, controller]);

  const { failure, dirty, ready } = progress;
  useEffect(() => {
    if (!form.current || !failure || failure.trigger === "autosave") return;
    findBadFields(form.current, failure.errors)[0]?.face.focus();
  }, [failure]);

  return {
    ...controller.handle,
    formProps: {
      ref: form,
      // The server's HTML names the real action, so the form posts without JavaScript.
      action: typeof window === "undefined" ? options.action : controller.replaySubmit,
      onSubmit: controller.onSubmit,
    },
    values: shown.values,
    fieldsKey: shown.key,
    texts: shown.texts,
    status: statusOf(progress),
    dirty,
    failure,
    errors: failure?.errors ?? noErrors,
    ready,
    messages: { ...defaultMessages, ...options.messages },
    draft,
  };
}
