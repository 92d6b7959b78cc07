import { sameData } from "./own-draft";
import type { Source } from "./source";
import { readDraft, readDrafts, removeDraft, type StoredDraft } from "./storage";
import type { DraftProblem } from "./types";

/** The drafts that wait for an answer, newest first. */
export interface Offers {
  first: () => StoredDraft | undefined;
  /** Reads them from storage, and gives what was wrong there, if anything. */
  load: (isOwn: (storageKey: string) => boolean) => DraftProblem | undefined;
  /** Follows another tab's change to a draft. Says whether it is one of these. */
  refresh: (storageKey: string) => boolean;
  take: () => StoredDraft | undefined;
  /** Offers text that Restore has replaced. It is kept here, as storage may be full. */
  addReplaced: (draft: StoredDraft, restored: StoredDraft) => void;
  forget: () => void;
}

/** As when Firefox has refilled the native fields after a reload, and the draft has the rest. */
function isPartOf({ edited = [], values }: StoredDraft, whole: StoredDraft): boolean {
  return edited.length > 0 && edited.every((name) => sameData(values[name], whole.values[name]));
}

export function createOffers<Values>(scope: string, source: Source<Values>): Offers {
  let offers: StoredDraft[] = [];
  const replaced = new WeakSet<StoredDraft>();

  function isNews(draft: StoredDraft): boolean {
    if (!source.shows(draft)) return true;
    // The record already has this text: the page went away before the save's reply came.
    if (!source.isDirty()) removeDraft(draft.storageKey);
    return false;
  }

  return {
    first: () => offers[0],
    load(isOwn) {
      const kept = offers.filter((draft) => replaced.has(draft));
      const isKnown = (key: string): boolean =>
        isOwn(key) || kept.some(({ storageKey }) => storageKey === key);
      offers = kept;
      try {
        const { drafts, damaged } = readDrafts(scope);
        for (const draft of drafts.filter(({ storageKey }) => !isKnown(storageKey))) {
          if (!source.accepts(draft)) damaged.push(draft.storageKey);
          else if (isNews(draft)) offers.push(draft);
        }
        damaged.forEach(removeDraft);
        return damaged.length > 0 ? "damaged" : undefined;
      } catch {
        return "blocked";
      }
    },
    refresh(storageKey) {
      const index = offers.findIndex((draft) => draft.storageKey === storageKey);
      if (index === -1) return false;
      const draft = readDraft(storageKey);
      if (draft && source.accepts(draft) && isNews(draft)) offers[index] = draft;
      else offers.splice(index, 1);
      return true;
    },
    take: () => offers.shift(),
    addReplaced(draft, restored) {
      if (isPartOf(draft, restored)) {
        removeDraft(draft.storageKey);
        return;
      }
      replaced.add(draft);
      offers.unshift(draft);
    },
    forget() {
      offers = [];
    },
  };
}
