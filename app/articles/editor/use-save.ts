import { useLayoutEffect, useRef, useState } from "react";
import { type ArticleFields, checkLimits, type FieldErrors, toFields } from "@/lib/articles/fields";
import { Origins } from "@/lib/articles/merge/origins";
import { type Picks, typedOnly } from "@/lib/articles/merge/picks";
import { createSaver, type Edits, type Outcome } from "@/lib/articles/merge/saver";
import type { Changes, SaveTarget } from "@/lib/articles/schema";
import type { FormHandle } from "@/lib/forms";
import { type Failure, saveChanges } from "../actions";
import { useRefreshOnLeaving } from "../use-refresh-on-leaving";

/** A merge that waits for the writer. It shows until a save works, whatever fails meanwhile. */
interface Merging {
  theirs?: ArticleFields;
  picks: Picks;
  /** Why the server refused the merged text. */
  errors?: FieldErrors;
}

/** How one save differs from a plain one. */
export interface Way {
  asNew?: boolean;
  /** Replaces this version whole. */
  over?: ArticleFields;
  picks?: Picks;
}

/** One visit to the editor. The late reply to an earlier visit's save changes only that visit. */
interface Visit {
  /** An article that was made from this text. Saves go to it, and not to the page's. */
  madeId?: number;
  creationKey?: string;
  origins: Origins;
  merging: Merging;
}

export interface Saving {
  visit: Visit;
  edits: () => Edits;
  setMerging: (merging: Merging) => void;
  creationKey: () => string;
  save: (way: Way) => Promise<Outcome | Failure>;
  /** Sends the request that has had no reply once more. */
  retry: () => void;
}

const newVisit = (): Visit => ({ origins: new Origins(), merging: { picks: {} } });

/** Saves the form's edits. `id` is in the address, and `storedId` too unless that is deleted. */
export function useSave(
  form: () => FormHandle<ArticleFields>,
  id: number | undefined,
  storedId: number | undefined,
): Saving {
  const [visit, setVisit] = useState(newVisit);
  const [, showMerging] = useState(visit.merging);
  // Next keeps a left page alive.
  useLayoutEffect(() => {
    if (!form().isDirty()) setVisit(newVisit);
  }, [form]);

  const refreshOnLeaving = useRefreshOnLeaving();
  const request = useRef<() => void>(undefined);
  async function send(target: SaveTarget, changes: Changes): ReturnType<typeof saveChanges> {
    // If this page's own article is deleted, a refresh would put the 404 page in the form's place.
    const inPlace = id === undefined || ("id" in target && target.id === id);
    const reply: Awaited<ReturnType<typeof send>> = await new Promise((resolve, reject) => {
      request.current = () =>
        saveChanges(target, changes, inPlace, process.env.BUILD_STAMP).then(resolve, reject);
      request.current();
    });
    // Also after a conflict: the pages that the browser keeps are older than their version.
    if ("refreshed" in reply && !reply.refreshed && reply.kind !== "invalid") refreshOnLeaving();
    return reply;
  }
  const [saveMerging] = useState(() => createSaver<Failure>(send));

  /** A draft may be written before the next render, so the visit has it at once. */
  function setMerging(merging: Merging): void {
    visit.merging = merging;
    showMerging(merging);
  }

  function creationKey(): string {
    visit.creationKey ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
    return visit.creationKey;
  }

  const edits = (): Edits => visit.origins.read(form());

  async function save({
    asNew,
    over,
    picks = visit.merging.picks,
  }: Way): Promise<Outcome | Failure> {
    const { mine, base } = edits();
    const errors = checkLimits(mine);
    if (Object.keys(errors).length > 0) return { kind: "invalid", errors };

    const targetId = asNew ? undefined : (visit.madeId ?? storedId);
    const outcome = targetId
      ? await saveMerging({ id: targetId }, { mine, base: over ?? base }, picks)
      : await saveMerging({ creationKey: creationKey() }, { mine, base: toFields() }, picks);
    if (!targetId && "id" in outcome) visit.madeId = outcome.id;
    // The key has made its article.
    if (!targetId && ("id" in outcome || outcome.kind === "deleted")) visit.creationKey = undefined;

    const { merging } = visit;
    if (outcome.kind === "conflict") setMerging({ theirs: outcome.theirs, picks: merging.picks });
    if (outcome.kind === "invalidMerge") setMerging({ ...merging, errors: outcome.mergedErrors });
    if (outcome.kind === "deleted") setMerging({ picks: typedOnly(merging.picks) });
    if (outcome.kind === "saved") {
      visit.origins.forget(base);
      setMerging({ picks: {} });
    }
    return outcome;
  }

  function retry(): void {
    // Next runs one action at a time, and stops waiting for one only when the history changes.
    history.replaceState(null, "", location.href);
    request.current?.();
  }

  return { visit, edits, setMerging, creationKey, save, retry };
}
