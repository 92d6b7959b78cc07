import type { FormEvent } from "react";
import type { DraftActions, DraftOffer, DraftVersion, FormValues } from "@/lib/drafts";
import { type FormTracker, toFields } from "@/lib/drafts/toolkit";
import { createContents, type Shown } from "./contents";
import { describeFailure, type Fault, toFailure } from "./failure";
import { defaultMessages } from "./messages";
import { createSaver, type Flight, type Outcome, type Saver } from "./saver";
import type { FormHandle, GuardedFormOptions, SaveFailure, SaveTrigger } from "./types";

export interface Progress<Result> {
  ready: boolean;
  dirty: boolean;
  saving: boolean;
  saved: boolean;
  failure?: SaveFailure<Result>;
  /** The version that the text is based on. */
  version?: DraftVersion;
}

/** Joins a form's tracker, contents, saves and draft, and reports their state for rendering. */
export interface Controller<Values extends object, Result> {
  handle: FormHandle<Values>;
  saver: Saver<Result>;
  /** Watches the form until the result is called. */
  start: (form: HTMLFormElement) => () => void;
  /** Takes what the latest render had. */
  update: (
    options: GuardedFormOptions<Values, Result>,
    draft: DraftActions,
    shown: Shown<Values>,
  ) => void;
  onSubmit: (event: FormEvent<HTMLFormElement>) => void;
  /** For a submission from before hydration, which React repeats without its event. */
  replaySubmit: () => void;
  restore: (values: FormValues, offer: DraftOffer<FormValues>) => void;
  /** Saves until nothing is unsaved, or throws the reason. */
  saveAll: () => Promise<void>;
}

interface Surroundings<Values, Result> {
  tracker: FormTracker;
  onProgress: (progress: Progress<Result>) => void;
  onShow: (shown: Shown<Values>) => void;
  startTransition: (run: () => Promise<void>) => void;
}

export const atRest: Progress<never> = { ready: false, dirty: false, saving: false, saved: false };

export function createController<Values extends object, Result>(
  initial: GuardedFormOptions<Values, Result>,
  { tracker, onProgress, onShow, startTransition }: Surroundings<Values, Result>,
): Controller<Values, Result> {
  let options = initial;
  let draft: DraftActions;
  let element: HTMLFormElement;
  let isShown = false;
  let progress: Progress<Result> = { ...atRest, version: initial.version };
  let checkTimer: ReturnType<typeof setTimeout> | undefined;
  let typedSinceCheck = false;
  /** Whether a save or a reset may have moved the form away from `defaultValues`. */
  let isUsed = false;

  const form = (): HTMLFormElement => element;
  const record = () => ({
    values: options.defaultValues ?? ({} as Values),
    version: options.version,
  });
  const contents = createContents(record(), {
    form,
    tracker,
    render: onShow,
    onRefresh: () => options.onRefresh?.(),
  });
  const saver = createSaver<Result>({
    form,
    tracker,
    options: () => options,
    clearDraftAfter: (save) => draft.clearAfter(save),
    startTransition,
    onStart() {
      isUsed = true;
      report({ saving: true });
    },
    onStored: ({ sent, trigger }) => contents.saved(sent, trigger === "autosave"),
    onEnd,
  });

  /** Renders only when something has changed, so most keystrokes render nothing. */
  function report(changes: Partial<Progress<Result>>): void {
    const next = { ...progress, ...changes, version: contents.version() };
    const keys = Object.keys(next) as (keyof Progress<Result>)[];
    if (keys.every((key) => next[key] === progress[key])) return;
    progress = next;
    onProgress(next);
  }

  function check(): void {
    clearTimeout(checkTimer);
    checkTimer = undefined;
    typedSinceCheck = false;
    const dirty = tracker.isDirty();
    const isTakenBack = progress.dirty && !dirty;
    report(isTakenBack ? { dirty, saved: false, failure: undefined } : { dirty });
  }

  function wordsFor(fault: Fault<Result>, trigger: SaveTrigger): SaveFailure<Result> {
    return toFailure(fault, trigger, { ...defaultMessages, ...options.messages });
  }

  function onEnd({ trigger, leaving, abandoned }: Flight, outcome: Outcome<Result>): void {
    if (abandoned) {
      report({ saving: false });
      return;
    }
    const dirty = tracker.isDirty();
    const { fault } = outcome;
    report({ dirty, saving: false, saved: !fault, failure: fault && wordsFor(fault, trigger) });
    if (fault?.kind === "crashed") console.error(fault.cause);
    if (outcome.fault) return;
    try {
      const done = trigger === "submit" && isShown && !dirty && !leaving;
      options.onSaved?.({ result: outcome.result, trigger, done });
    } catch (error) {
      reportError(error);
    }
  }

  function reset(values?: Values): void {
    const flight = saver.flight();
    if (flight) flight.abandoned = true;
    draft.clear();
    isUsed = true;
    contents.reset(values);
    report({ dirty: false, saved: false, failure: undefined });
  }

  function discard(): void {
    reset();
    options.onDiscard?.();
    if (!isShown) tidyUp();
  }

  /** Next keeps a page that was left. With nothing unsaved, it comes back without old messages. */
  function tidyUp(): void {
    if (progress.dirty) return;
    if (options.resetOnLeave && isUsed) contents.restart();
    isUsed = false;
    report({ saved: false, failure: undefined });
  }

  /** The browser's reset would go back to a restored draft, and leave widgets as they are. */
  function onClick(event: MouseEvent): void {
    const button = event.target instanceof Element && event.target.closest("[type=reset]");
    if (!button || (button as HTMLButtonElement).form !== element || event.defaultPrevented) return;
    event.preventDefault();
    discard();
  }

  return {
    saver,
    handle: {
      async save() {
        const isSkipped = options.skipUnchanged && !progress.failure && !tracker.isDirty();
        return (await saver.request("submit")) === undefined || Boolean(isSkipped);
      },
      discard,
      reset,
      getValues: contents.read,
      setValues: (values) => void contents.edit(new Map([...tracker.read(), ...toFields(values)])),
      setSaved: contents.setSaved,
      isDirty: tracker.isDirty,
      isSaving: () => progress.saving,
    },
    start(next) {
      element = next;
      isShown = true;
      const stopTracking = tracker.start(element, options.countScripts);
      const unsubscribe = tracker.subscribe(({ typed }) => {
        typedSinceCheck ||= typed;
        // After the event, when a controlled field has taken or refused the change.
        checkTimer ??= setTimeout(check);
      });
      addEventListener("click", onClick);
      report({ ready: true, dirty: tracker.isDirty() });
      return () => {
        isShown = false;
        removeEventListener("click", onClick);
        unsubscribe();
        stopTracking();
        check();
        tidyUp();
      };
    },
    update(nextOptions, nextDraft, shown) {
      options = nextOptions;
      draft = nextDraft;
      // During a save it is not known yet what counts as unsaved.
      if (!saver.flight()) contents.receive(record(), !progress.dirty && !typedSinceCheck);
      contents.rendered(shown);
      report({});
    },
    onSubmit(event) {
      // React hands on the submissions of a form in a portal, such as a dialog's.
      if (event.target !== element) return;
      options.onSubmit?.(event);
      if (event.defaultPrevented) return;
      const { submitter } = event.nativeEvent as SubmitEvent;
      // A button with an action of its own is React's to run.
      if (submitter?.hasAttribute("formaction")) return tracker.refuseNextReset();
      event.preventDefault();
      const isUnchanged = !progress.saving && !progress.failure && !tracker.isDirty();
      if (options.skipUnchanged && isUnchanged) {
        options.onSaved?.({ result: undefined, trigger: "submit", done: true });
      } else saver.submit(submitter);
    },
    replaySubmit() {
      tracker.refuseNextReset();
      setTimeout(() => saver.request("submit"));
    },
    restore(fields, offer) {
      const values = contents.edit(toFields(fields), offer.version);
      report({ dirty: tracker.isDirty(), saved: false, failure: undefined });
      options.onRestore?.({ ...offer, values });
    },
    async saveAll() {
      // Each round saves what was typed during the one before. A field that changes by itself,
      // such as a clock, must not keep this going.
      for (let round = 0; round < 5; round++) {
        const fault = await saver.request("leave");
        if (fault) throw new Error(describeFailure(wordsFor(fault, "leave")));
        if (!tracker.isDirty()) return;
      }
    },
  };
}
