"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { LazyAlertDialog } from "@/components/ui/lazy-alert-dialog";
import { clearDraft, useWaitingDrafts } from "@/lib/drafts";
import { useReturnTo } from "@/lib/navigation";
import { showNotice } from "../../notice";
import { deleteArticle } from "../actions";
import { draftKey } from "../editor/draft-key";
import { requestFailure } from "../request-failure";
import { useRefreshOnLeaving } from "../use-refresh-on-leaving";
import { useWhileShown } from "../use-while-shown";

interface Question {
  deleting?: boolean;
  error?: string;
}

export function DeleteButton({ id, title }: { id: number; title: string }): ReactNode {
  const router = useRouter();
  const refreshOnLeaving = useRefreshOnLeaving();
  const returnToListing = useWhileShown(useReturnTo("/articles", "/articles").go);
  const hasDraft = useWaitingDrafts()(draftKey(id));
  const [question, setQuestion] = useState<Question>();

  // Next keeps a left page alive. It must not come back with its dialog open.
  useLayoutEffect(() => () => setQuestion(undefined), []);

  async function confirm(): Promise<void> {
    if (question?.deleting) return;
    setQuestion({ deleting: true });
    const result = await deleteArticle(id).catch(requestFailure);
    if (result.kind === "failed") return setQuestion({ error: `Not deleted. ${result.reason}` });
    clearDraft(draftKey(id));
    showNotice("Deleted.");
    // Here and not in the action, whose reply would first turn this page into a 404.
    if (result.build === process.env.BUILD_STAMP) router.refresh();
    else refreshOnLeaving();
    returnToListing();
  }

  return (
    <>
      <Button onClick={() => setQuestion({})}>Delete</Button>
      <LazyAlertDialog
        open={question !== undefined}
        title="Delete this article?"
        message={
          <span className="wrap-anywhere">
            “<bdi>{title}</bdi>” will be gone for good.
            {hasDraft && " You have unsaved text for it, which is deleted too."}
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
