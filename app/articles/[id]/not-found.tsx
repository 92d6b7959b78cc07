"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useLayoutEffect, useState } from "react";
import { parseArticleId } from "@/lib/articles/article";
import { hasDraft } from "@/lib/drafts";
import NotFound from "../../not-found";
import { loadDeleted } from "../actions";
import { ArticleEditor } from "../editor/article-editor";
import { draftKey } from "../editor/draft-key";
import { EditorFrame } from "../editor/editor-frame";
import { requestFailure } from "../request-failure";
import { Skeleton } from "../skeleton";

/** A draft holds only its edits, so its editor starts from the article as it was deleted. */
function DeletedEditor({ id }: { id: number }): ReactNode {
  const [loaded, setLoaded] = useState<Awaited<ReturnType<typeof loadDeleted>>>();
  const isLoaded = loaded !== undefined && !("reason" in loaded);
  useEffect(() => {
    if (!isLoaded) loadDeleted(id).catch(requestFailure).then(setLoaded);
  }, [id, isLoaded]);

  if (!loaded) return <Skeleton label="Loading the editor" blocks={["h-16", "h-80", "h-20"]} />;
  if ("reason" in loaded) {
    return <p role="alert">{loaded.reason} Your draft is safe. Reload the page to try again.</p>;
  }
  return (
    <>
      <p className="mb-6 text-muted-foreground text-sm">
        Restore your draft to save it as a new article.
        {!loaded.article && " The rest of the article is no longer kept."}
      </p>
      <ArticleEditor id={id} deleted={loaded.article} />
    </>
  );
}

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
      <DeletedEditor key={orphanId} id={orphanId} />
    </EditorFrame>
  );
}
