"use client";

import { useParams } from "next/navigation";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { hasDraft } from "@/lib/drafts";
import NotFound from "../../../not-found";
import { ArticleEditor } from "../../editor/article-editor";
import { EditorFrame } from "../../editor/editor-frame";

/** The 404 page, unless a draft has outlived its article: that can still become a new one. */
export default function MissingArticle(): ReactNode {
  const draftKey = `article:${useParams<{ id: string }>().id}`;
  const [orphaned, setOrphaned] = useState(false);
  useLayoutEffect(() => setOrphaned(hasDraft(draftKey)), [draftKey]);

  if (!orphaned) return <NotFound />;
  return (
    <EditorFrame title="This article was deleted">
      <p className="mb-6 text-muted text-sm">Restore your draft to save it as a new article.</p>
      <ArticleEditor draftKey={draftKey} />
    </EditorFrame>
  );
}
