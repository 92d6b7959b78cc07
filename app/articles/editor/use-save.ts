import { useRef, useState } from "react";
import { type ArticleFields, checkLimits } from "@/lib/articles/fields";
import type { Picks } from "@/lib/articles/merge/picks";
import { baseFor, caughtUp, type Page, type Progress } from "@/lib/articles/merge/progress";
import { type Base, baseOf, createSaver, type Outcome } from "@/lib/articles/merge/saver";
import { type Refusal, saveArticle } from "../actions";
import { useRefreshOnLeaving } from "../use-refresh-on-leaving";

export interface Saving {
  /** The stored version that the form's text is based on. */
  version: number | undefined;
  progress: () => Progress;
  /** Bases the next save on another version, or with none makes it a new article. */
  rebase: (base: Base | undefined) => void;
  /** Goes on from where a draft left off. */
  resume: (progress: Progress) => void;
  /** Tells what the form shows, before the writer edits it. */
  catchUp: (shown: ArticleFields) => void;
  setPicks: (picks: Picks) => void;
  save: (fields: ArticleFields) => Promise<Outcome | Refusal>;
}

/** Saves the article with this `id`, or a new one, and keeps track of what the text is based on. */
export function useSave({ id, article }: Page): Saving {
  const [version, setVersion] = useState(article?.version);
  const progress = useRef<Progress>({ base: article && baseOf(article), picks: {} });
  /** A draft's picks may be half typed, so they count only once the writer has seen them again. */
  const hasAsked = useRef(false);

  const refreshOnLeaving = useRefreshOnLeaving();
  const [saveMerging] = useState(() =>
    createSaver<Refusal>(async (target, fields) => {
      // If this page's own article is deleted, a refresh would put the 404 page in the form's place.
      const inPlace = id === undefined || ("id" in target && target.id === id);
      const reply = await saveArticle(target, fields, inPlace, process.env.BUILD_STAMP);
      if (reply.kind === "saved" && !reply.refreshed) refreshOnLeaving();
      return reply;
    }),
  );

  function resume(next: Progress): void {
    const { base } = next;
    progress.current = next;
    hasAsked.current = false;
    setVersion(article && base && "id" in base.target ? base.target.version : undefined);
  }

  const rebase = (base: Base | undefined): void => resume({ base, picks: {} });

  return {
    version,
    rebase,
    resume,
    progress: () => progress.current,
    catchUp(shown) {
      progress.current = caughtUp(progress.current, shown, { article });
    },
    setPicks(picks) {
      progress.current = { ...progress.current, picks };
    },
    async save(fields) {
      const errors = checkLimits(fields);
      if (Object.keys(errors).length > 0) return { kind: "invalid", errors };

      // Every try sends the same key, also from a draft, so a lost reply cannot make a second article.
      const creationKey = crypto.getRandomValues(new Uint32Array(4)).join("-");
      const base = baseFor(progress.current, fields) ?? { target: { creationKey } };
      progress.current.base ??= base;
      const outcome = await saveMerging(
        base,
        fields,
        hasAsked.current ? progress.current.picks : {},
      );
      if (outcome.kind === "saved") rebase(outcome.base);
      hasAsked.current ||= outcome.kind === "conflict";
      return outcome;
    },
  };
}
