import type { FormChange, FormTracker } from "./form/tracker";
import { createOffers } from "./offers";
import { isRefusal, isSignInPage, redirectOf } from "./outcome";
import { createOwnDraft, sameData } from "./own-draft";
import { createSource, type DraftContent } from "./source";
import { removeDraft, signOutKey } from "./storage";
import type { DraftActions, DraftOptions, DraftProblem, DraftState } from "./types";
import { trackUnplaced, type Unplaced } from "./unplaced";

/** Not put off by further typing, so a crash in mid-sentence costs at most this much. */
const writeDelay = 300;

export interface Keeper<Values> {
  scope: string | undefined;
  actions: DraftActions;
  /** Takes the options of the latest render. */
  update: (options: DraftOptions<Values>) => void;
  /** Looks for drafts and starts writing. The result stops it, after a last write. */
  start: (onChange: (state: DraftState<Values>) => void) => () => void;
}

/** Decides when a form's draft is written, offered and removed. With no scope it never is. */
export function createKeeper<Values extends object>(
  scope: string | undefined,
  initial: DraftOptions<Values>,
  tracker: FormTracker,
): Keeper<Values> {
  let options = initial;
  const source = createSource(() => options, tracker);
  const own = createOwnDraft(scope ?? "");
  const offers = createOffers(scope ?? "", source);

  let notify: ((state: DraftState<Values>) => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let problem: DraftProblem | undefined;
  let unplaced: Unplaced | undefined;
  let missing: DraftState<Values>["unplaced"];
  /** What was saved or discarded. No late write may bring it back. */
  let settled: DraftContent | undefined;
  /** From `clear()` to the next render or edit, `dirty` may still describe the discarded text. */
  let justCleared = false;

  function publish(): void {
    const first = offers.first();
    notify?.({ offer: first && source.toOffer(first), problem, unplaced: missing });
  }

  function checkUnplaced(): void {
    if (unplaced && tracker.isPinned()) return;
    const before = missing;
    missing = unplaced?.check(tracker.read());
    if (!missing) unplaced = undefined;
    if (!sameData(before, missing)) publish();
  }

  function dropUnplaced(): void {
    unplaced = undefined;
    checkUnplaced();
    writeSoon();
  }

  function unsavedContent(): DraftContent | undefined {
    if (!scope || justCleared || !(unplaced || source.isDirty())) return undefined;
    const content = source.content();
    if (unplaced) {
      const kept = unplaced.toKeep(tracker.read());
      Object.assign(content.values, kept);
      content.edited = [...new Set([...(content.edited ?? []), ...Object.keys(kept)])];
    }
    const isSettled =
      sameData(content.values, settled?.values) && sameData(content.files, settled?.files);
    return isSettled ? undefined : content;
  }

  /** Makes storage agree with the form. */
  function write(): void {
    clearTimeout(timer);
    timer = undefined;
    checkUnplaced();
    const content = unsavedContent();
    if (!content) {
      own.remove();
      return;
    }
    settled = undefined;
    const next = own.write(content, options.maxAge);
    if (next === problem || (!next && problem === "damaged")) return;
    problem = next;
    publish();
  }

  function writeSoon(): void {
    if (notify) timer ??= setTimeout(write, writeDelay);
  }

  function clear(): void {
    settled = source.content();
    justCleared = true;
    tracker.refuseNextReset(false);
    dropUnplaced();
    own.remove();
  }

  /** The app now puts the saved values back, by whatever means. That is no edit. */
  function discard(): void {
    clear();
    if (options.dirty === undefined) tracker.untouch();
  }

  async function clearAfter<Result>(save: () => Result | Promise<Result>): Promise<Result> {
    const sent = source.content();
    const sentFields = tracker.read();
    const isTracked = options.dirty === undefined;
    function saved(): void {
      settled = sent;
      if (isTracked) tracker.markSaved(sentFields);
      write();
    }

    write();
    if (isTracked) tracker.refuseNextReset();
    try {
      const result = await save();
      if (!isRefusal(result)) saved();
      return result;
    } catch (error) {
      const redirect = redirectOf(error);
      if (redirect && !isSignInPage(redirect)) saved();
      throw error;
    }
  }

  function restore(): void {
    write();
    const taken = offers.take();
    if (!taken) return;
    const offer = source.toOffer(taken);
    const replaced = own.takeOver(taken);
    if (replaced) offers.addReplaced(replaced, taken);
    settled = undefined;
    justCleared = false;
    unplaced = source.readsFields() ? trackUnplaced(taken, tracker.read()) : undefined;
    missing = undefined;
    source.restore(offer);
    publish();
    writeSoon();
  }

  function dismiss(): void {
    const refused = offers.take();
    if (refused) removeDraft(refused.storageKey);
    publish();
  }

  function onChange({ typed, control }: FormChange): void {
    if (control) source.noteSecrets(control);
    if (typed) justCleared = false;
    // A field that has had its text must not look as if it missed it, once the user types on.
    if (unplaced && !missing && !tracker.isPinned()) unplaced.check(tracker.read());
    writeSoon();
  }

  function onStorage({ key, newValue }: StorageEvent): void {
    if (key === signOutKey || key === null) {
      clear();
      offers.forget();
      publish();
    } else if (own.owns(key) && newValue === null) {
      // Another tab took or refused this draft, but the text here is still unsaved.
      own.doubt();
      writeSoon();
    } else if (offers.refresh(key)) publish();
  }

  function start(listener: (state: DraftState<Values>) => void): () => void {
    if (!scope) return () => {};
    notify = listener;
    source.noteSecrets();
    // While this page was hidden, another tab may have removed its draft.
    own.doubt();
    problem = offers.load(own.owns) ?? problem;
    publish();
    writeSoon();

    const unsubscribe = tracker.subscribe(onChange);
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("visibilitychange", write, { signal });
    addEventListener("pagehide", write, { signal });
    addEventListener("storage", onStorage, { signal });
    return () => {
      unsubscribe();
      listening.abort();
      notify = undefined;
      write();
    };
  }

  return {
    scope,
    start,
    update(next) {
      const versionChanged = next.version !== options.version;
      options = next;
      justCleared = false;
      if (versionChanged && offers.first()) publish();
      writeSoon();
    },
    actions: {
      restore,
      dismiss,
      clear: discard,
      clearAfter,
      dropUnplaced,
      isDirty: source.isDirty,
    },
  };
}
