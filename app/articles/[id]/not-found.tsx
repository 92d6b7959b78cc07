"use client";

import { type ReactNode, useLayoutEffect, useState } from "react";
import { hasDraft } from "@/lib/drafts";
import NotFound from "../../not-found";
import { ArticleEditor } from "../editor/article-editor";
import { EditorFrame } from "../editor/editor-frame";

/** The 404 page, unless a draft has outlived its article: that can still become a new one. */
export default function MissingArticle(): ReactNode {
  const [orphanKey, setOrphanKey] = useState<string>();

  // From the address, as the route that proxy.ts rewrites to has no params.
  useLayoutEffect(() => {
    const key = `article:${location.pathname.match(/\/articles\/(\d+)/)?.[1]}`;
    if (hasDraft(key)) setOrphanKey(key);
  }, []);

  if (!orphanKey) return <NotFound />;
  return (
    <EditorFrame title="This article was deleted">
      <p className="mb-6 text-muted text-sm">Restore your draft to save it as a new article.</p>
      <ArticleEditor draftKey={orphanKey} />
    </EditorFrame>
  );
}
