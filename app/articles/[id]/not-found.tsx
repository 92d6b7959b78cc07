"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { parseArticleId } from "@/lib/articles/article";
import { hasDraft } from "@/lib/drafts";
import NotFound from "../../not-found";
import { ArticleEditor } from "../editor/article-editor";
import { draftKey } from "../editor/draft-key";
import { EditorFrame } from "../editor/editor-frame";

/**
 * The 404 page, unless a draft has outlived its article: that can still become a new one. A link with
 * `?or=new`, such as the home page's, wants any editor, and goes on to a new article's.
 */
export default function MissingArticle(): ReactNode {
  const { replace } = useRouter();
  const [orphanId, setOrphanId] = useState<number>();
  const [wantsNew, setWantsNew] = useState(false);

  // From the address, as the route that proxy.ts rewrites to has no params.
  useLayoutEffect(() => {
    const id = parseArticleId(location.pathname.match(/\/articles\/([^/]+)/)?.[1] ?? "");
    const orNew = new URLSearchParams(location.search).get("or") === "new";
    setOrphanId(id && hasDraft(draftKey(id)) ? id : undefined);
    setWantsNew(orNew);
    if (orNew) replace("/articles/new");
  }, [replace]);

  if (wantsNew) return null;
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
