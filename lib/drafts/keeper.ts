import { type FormValues, fillForm, hasEdits, readForm, secretNames } from "./form-fields";
import { readDrafts, removeDraft, type StoredDraft, signOutKey, writeDraft } from "./storage";
import type { DraftActions, DraftOffer, DraftOptions, DraftProblem, DraftState } from "./types";
import { fitsShape, serialise, toPath, withPrivateFields } from "./values";

/** Not put off by further typing, so a crash in mid-sentence costs at most this much. */
const writeDelay = 300;
const thirtyDays = 30 * 24 * 60 * 60 * 1000;

export interface Keeper<Values> {
  scope: string;
  actions: DraftActions;
  /** Takes the options of the latest render. */
  update: (options: DraftOptions<Values>) => void;
  /** Looks for drafts and starts writing. The result stops it, after a last write. */
  start: (onChange: (state: DraftState<Values>) => void) => () => void;
}

/** Keeps one form's draft. Each form writes under a key of its own, so tabs cannot collide. */
export function createKeeper<Values extends object>(
  scope: string,
  initial: DraftOptions<Values>,
): Keeper<Values> {
  let options = initial;
  let form: HTMLFormElement | null = null;
  let notify: ((state: DraftState<Values>) => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let ownKey: string | undefined;
  let offers: StoredDraft[] = [];
  let problem: DraftProblem | undefined;
  /** The version and values in storage, to skip a write that changes nothing. */
  let written: string | undefined;
  /** Values that were saved or discarded. No late write may bring them back. */
  let settled: string | undefined;
  /** From `clear()` to the next render or edit, `dirty` may still describe the discarded text. */
  let justCleared = false;
  /** Only grows: a password stays private after "show password" has made it a text field. */
  const privatePaths = new Set<string>();

  function newKey(): string {
    return scope + crypto.getRandomValues(new Uint32Array(2)).join("-");
  }

  function inspectForm(): void {
    // React empties the ref before the last write, so the element is remembered.
    form = options.form.current ?? form;
    const names = [...(options.exclude ?? []), ...(form ? secretNames(form) : [])];
    for (const name of names) privatePaths.add(toPath(name));
  }

  function currentValues(): Values {
    const { values } = options;
    return typeof values === "function"
      ? values()
      : ((values ?? (form ? readForm(form) : {})) as Values);
  }

  function snapshot(): string {
    inspectForm();
    return serialise(currentValues(), privatePaths);
  }

  function isDirty(): boolean {
    const { dirty } = options;
    return typeof dirty === "function" ? dirty() : (dirty ?? (form !== null && hasEdits(form)));
  }

  function toOffer({ values, savedAt, version }: StoredDraft): DraftOffer<Values> {
    const current = currentValues();
    return {
      values: { ...current, ...(withPrivateFields(values, current, privatePaths) as Values) },
      savedAt: new Date(savedAt),
      version,
      outdated: options.version !== undefined && version !== options.version,
    };
  }

  function publish(): void {
    notify?.({ offer: offers[0] && toOffer(offers[0]), problem });
  }

  function report(next: DraftProblem | undefined): void {
    if (next === problem) return;
    problem = next;
    publish();
  }

  function findOffers(wanted: (storageKey: string) => boolean): void {
    try {
      const { drafts, damaged } = readDrafts(scope);
      const current = snapshot();
      const shape: unknown = JSON.parse(current);
      offers = [];
      for (const draft of drafts.filter(({ storageKey }) => wanted(storageKey))) {
        if (!fitsShape(draft.values, shape) || options.validate?.(draft.values) === false) {
          damaged.push(draft.storageKey);
        } else if (JSON.stringify(draft.values) !== current) offers.push(draft);
        // The record already has this text: the page went away before the save's reply came.
        else if (!isDirty()) removeDraft(draft.storageKey);
      }
      damaged.forEach(removeDraft);
      if (damaged.length > 0) problem = "damaged";
    } catch {
      problem = "blocked";
    }
    publish();
  }

  function removeOwn(): void {
    if (ownKey) removeDraft(ownKey);
    written = undefined;
  }

  /** Makes storage agree with the form. */
  function write(): void {
    clearTimeout(timer);
    timer = undefined;
    const values = !justCleared && isDirty() ? snapshot() : undefined;
    if (values === undefined || values === settled) {
      removeOwn();
      return;
    }
    settled = undefined;
    const { version, maxAge = thirtyDays } = options;
    if (written === `${version}${values}`) return;
    try {
      const savedAt = Date.now();
      ownKey ??= newKey();
      const expiresAt = Math.min(savedAt + maxAge, 8.64e15);
      writeDraft({ storageKey: ownKey, savedAt, expiresAt, version, values: JSON.parse(values) });
      written = `${version}${values}`;
      if (problem !== "damaged") report(undefined);
    } catch (error) {
      report((error as Error).name === "QuotaExceededError" ? "full" : "blocked");
    }
  }

  function writeSoon(): void {
    if (notify) timer ??= setTimeout(write, writeDelay);
  }

  function clear(): void {
    settled = snapshot();
    justCleared = true;
    removeOwn();
  }

  function onEdit({ target, type }: Event): void {
    inspectForm();
    const owner = (target as HTMLInputElement).form;
    if (!form || (owner !== form && !form.contains(target as Node))) return;
    // A form's `reset` event is part of discarding, and no new text.
    justCleared &&= type === "reset";
    writeSoon();
  }

  function onStorage({ key, newValue }: StorageEvent): void {
    if (key === signOutKey || key === null) {
      clear();
      offers = [];
      publish();
    } else if (key === ownKey && newValue === null) {
      // Another tab took or refused this draft, but the text here is still unsaved.
      written = undefined;
      writeSoon();
    } else if (offers.some(({ storageKey }) => storageKey === key)) {
      const offered = offers.map(({ storageKey }) => storageKey);
      findOffers((storageKey) => offered.includes(storageKey));
    }
  }

  function restore(): void {
    const [taken] = offers;
    if (!taken) return;
    const offer = toOffer(taken);
    write();
    const replacedKey = written === undefined ? undefined : ownKey;
    const waiting = [replacedKey, ...offers.slice(1).map(({ storageKey }) => storageKey)];
    // The draft moves to a new key, as the tab that wrote it may still be open and writing.
    ownKey = newKey();
    written = settled = undefined;
    try {
      removeDraft(taken.storageKey);
      writeDraft({ ...taken, storageKey: ownKey });
      offers = readDrafts(scope).drafts.filter(({ storageKey }) => waiting.includes(storageKey));
    } catch {
      // The next write reports what is wrong with storage.
      offers.shift();
    }
    if (options.restore) options.restore(offer.values, offer);
    else if (form) fillForm(form, offer.values as FormValues);
    publish();
    writeSoon();
  }

  function start(onChange: (state: DraftState<Values>) => void): () => void {
    notify = onChange;
    // While this page was hidden, another tab may have removed its draft.
    written = undefined;
    findOffers((storageKey) => storageKey !== ownKey);
    writeSoon();

    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ["input", "change", "reset"]) {
      document.addEventListener(type, onEdit, { signal, capture: true });
    }
    document.addEventListener("visibilitychange", write, { signal });
    addEventListener("pagehide", write, { signal });
    addEventListener("storage", onStorage, { signal });
    return () => {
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
      inspectForm();
      if (versionChanged && offers.length > 0) publish();
      writeSoon();
    },
    actions: {
      restore,
      clear,
      dismiss() {
        const refused = offers.shift();
        if (refused) removeDraft(refused.storageKey);
        publish();
      },
      async clearAfter(save) {
        const sent = snapshot();
        write();
        const result = await save();
        if (result !== false) {
          settled = sent;
          write();
        }
        return result;
      },
    },
  };
}
