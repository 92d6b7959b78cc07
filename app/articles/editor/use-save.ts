import { useRouter } from "next/navigation";
import { type RefObject, useLayoutEffect, useRef, useState } from "react";
import { checkLimits } from "@/lib/articles/fields";
import type { SaveTarget } from "@/lib/articles/schema";
import type { Draft } from "@/lib/drafts";
import { type SaveResult, saveArticle } from "../actions";
import { requestFailure } from "../request-failure";
import type { Fields } from "./use-fields";

/** A stored article at one version. */
export interface Base {
  id: number;
  version: number;
}

export interface Saver {
  saving: boolean;
  /** How the last save ended. */
  result: SaveResult | undefined;
  /** Whether a save was ever tried. A page can be hidden before `result` has rendered. */
  used: RefObject<boolean>;
  /** Never rejects. A call during a save joins that save. */
  save: () => Promise<SaveResult>;
  /** Bases the next save on another version, or with none makes it a new article. */
  rebase: (base: Base | undefined) => void;
  forgetResult: () => void;
}

/** Why a save did not go through, in a sentence or two. */
export function explain(result: Exclude<SaveResult, { kind: "saved" }>): string {
  switch (result.kind) {
    case "invalid":
      return `Not saved. ${Object.values(result.errors).join(" ")}`;
    case "conflict":
      return "Not saved. Someone else changed this article while you were editing.";
    case "deleted":
      return "Not saved. Someone deleted this article while you were editing.";
    case "failed":
      return `Not saved. ${result.reason} Your text is still here, so you can try again.`;
  }
}

interface SaveOptions {
  /** The id in the address. */
  id: number | undefined;
  fields: Fields;
  clearDraftAfter: Draft<unknown>["clearAfter"];
  base: Base | undefined;
  onRebase: (base: Base | undefined) => void;
}

export function useSave({ id, fields, clearDraftAfter, base, onRebase }: SaveOptions): Saver {
  const [saving, setSaving] = useState(false);
  const [result, setResult] = useState<SaveResult>();
  const running = useRef<Promise<SaveResult>>(undefined);
  const used = useRef(false);
  const target = useRef<SaveTarget>(base);

  // A save to another article must not refresh this page: if its own article is deleted, the 404
  // page would take the form's place. The refresh then waits until the page is left.
  const { refresh } = useRouter();
  const refreshDue = useRef(false);
  useLayoutEffect(
    () => () => {
      if (refreshDue.current) refresh();
      refreshDue.current = false;
    },
    [refresh],
  );

  function rebase(next: Base | undefined): void {
    target.current = next && { id: next.id, version: next.version };
    onRebase(target.current);
  }

  async function send(): Promise<SaveResult> {
    const sent = fields.read();
    const errors = checkLimits(sent);
    if (Object.keys(errors).length > 0) return { kind: "invalid", errors };

    // Every try sends the same key, so a lost reply cannot make a second article.
    target.current ??= { creationKey: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    const inPlace = id === undefined || ("id" in target.current && target.current.id === id);
    refreshDue.current ||= !inPlace;
    const reply = saveArticle(target.current, sent, inPlace).catch(requestFailure);
    await clearDraftAfter(async () => (await reply).kind === "saved");

    const outcome = await reply;
    if (outcome.kind === "saved") {
      rebase(outcome);
      fields.markSaved(sent);
    }
    return outcome;
  }

  function save(): Promise<SaveResult> {
    used.current = true;
    setSaving(true);
    running.current ??= send().then((outcome) => {
      running.current = undefined;
      setSaving(false);
      setResult(outcome);
      return outcome;
    });
    return running.current;
  }

  return { saving, result, used, save, rebase, forgetResult: () => setResult(undefined) };
}
