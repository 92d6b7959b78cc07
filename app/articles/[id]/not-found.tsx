"use client";

import { type ReactNode, useLayoutEffect, useState } from "react";
import { parseArticleId } from "@/lib/articles/article";
import { hasDraft } from "@/lib/drafts";
import NotFound from "../../not-found";
import { ArticleEditor } from "../editor/article-editor";
import { draftKey } from "../editor/draft-key";
import { EditorFrame } from "../editor/editor-frame";

/** The 404 page, unless a draft has outlived its article: that can still become a new one. */
export default function MissingArticle(): ReactNode {
  const [orphanId, setOrphanId] = useState<number>();

  // From the address, as the route that proxy.ts rewrites to has no params.
  useLayoutEffect(() => {
    const id = parseArticleId(location.pathname.match(/\/articles\/([^/]+)/)?.[1] ?? "");
    if (id && hasDraft(draftKey(id))) setOrphanId(id);
  }, []);

  if (!orphanId) return <NotFound />;
  return (
    <EditorFrame title="This article was deleted">
      <p className="mb-6 text-muted-foreground text-sm">
        Restore your draft to save it as a new article.
      </p>
      <ArticleEditor id={orphanId} />
    </EditorFrame>
  );
}
