"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { LazyAlertDialog } from "@/components/ui/lazy-alert-dialog";
import { type Article, keptDays } from "@/lib/articles/article";
import { useWaitingDrafts } from "@/lib/drafts";
import { useReturnTo } from "@/lib/navigation";
import { showNotice } from "../../notice";
import { deleteArticle } from "../actions";
import { draftKey } from "../editor/draft-key";
import { requestFailure } from "../request-failure";
import { useRefreshOnLeaving } from "../use-refresh-on-leaving";

interface Question {
  deleting?: boolean;
  error?: string;
}

export function DeleteButton({
  id,
  title,
  version,
}: Pick<Article, "id" | "title" | "version">): ReactNode {
  const router = useRouter();
  const refreshOnLeaving = useRefreshOnLeaving();
  const listing = useReturnTo("/articles", "/articles");
  const hasDraft = useWaitingDrafts()(draftKey(id));
  const [question, setQuestion] = useState<Question>();

  // Only while this page is shown: a slow reply must not move someone who has gone elsewhere.
  const returnToListing = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    returnToListing.current = listing.go;
    return () => {
      returnToListing.current = undefined;
    };
  });

  // Next keeps a left page alive. It must not come back with its dialog open.
  useLayoutEffect(() => () => setQuestion(undefined), []);

  async function confirm(): Promise<void> {
    if (question?.deleting) return;
    setQuestion({ deleting: true });
    const result = await deleteArticle(id).catch(requestFailure);
    if (result.kind === "failed") return setQuestion({ error: `Not deleted. ${result.reason}` });
    const isStale = (result.version ?? version) > version;
    const text = isStale ? "Deleted, with changes that you had not seen." : "Deleted.";
    showNotice(text, { lasting: true, deletedId: id });
    // Here and not in the action, whose reply would first turn this page into a 404.
    if (result.build === process.env.BUILD_STAMP) router.refresh();
    else refreshOnLeaving();
    returnToListing.current?.();
  }

  return (
    <>
      <Button onClick={() => setQuestion({})}>Delete</Button>
      <LazyAlertDialog
        open={question !== undefined}
        title="Delete this article?"
        message={
          <span className="wrap-anywhere">
            “<bdi>{title}</bdi>” is kept out of sight for {keptDays} days, and then gone for good.
            Undo is on the next page.
            {hasDraft && " Your unsaved text for it stays in this browser."}
          </span>
        }
        error={question?.error}
        onCancel={() => question?.deleting || setQuestion(undefined)}
      >
        <Button variant="danger" aria-disabled={question?.deleting} onClick={confirm}>
          {question?.deleting ? "Deleting…" : "Delete"}
        </Button>
      </LazyAlertDialog>
    </>
  );
}
