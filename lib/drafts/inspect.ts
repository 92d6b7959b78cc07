// For developer tools: what storage holds, with none of its text.
import { allScopes, onDraftChange, readDrafts, type StoredDraft } from "./storage";
import { ownerOf } from "./waiting";

export interface DraftFacts {
  storageKey: string;
  /** The form's `draftKey`. */
  key: string;
  user: string | undefined;
  /** A quiet copy is text whose save has probably worked. */
  kind: "draft" | "quiet copy" | "damaged";
  savedAt: Date | undefined;
  /** As UTF-8. */
  bytes: number;
}

function factsOf(storageKey: string, draft?: StoredDraft): DraftFacts {
  const kind = draft?.before ? "quiet copy" : "draft";
  return {
    storageKey,
    ...(ownerOf(storageKey) ?? { key: storageKey, user: undefined }),
    kind: draft ? kind : "damaged",
    savedAt: draft && new Date(draft.savedAt),
    bytes: new TextEncoder().encode(
      localStorage.getItem(storageKey) ?? sessionStorage.getItem(storageKey) ?? "",
    ).length,
  };
}

function readAll(): DraftFacts[] | "blocked" {
  const found = readDrafts(allScopes);
  if (!found) return "blocked";
  const sound = found.drafts.map((draft) => factsOf(draft.storageKey, draft));
  return [...sound, ...found.damaged.map((storageKey) => factsOf(storageKey))];
}

/** Gives the listener every user's drafts, newest first, until the result is called. */
export function watchDrafts(listener: (drafts: DraftFacts[] | "blocked") => void): () => void {
  const tell = (): void => listener(readAll());
  const stop = onDraftChange(tell);
  // They age.
  const timer = setInterval(tell, 20_000);
  tell();
  return () => {
    stop();
    clearInterval(timer);
  };
}
