import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { ArticleEditor } from "../../editor/article-editor";
import { EditorFrame } from "../../editor/editor-frame";
import { Skeleton } from "../../skeleton";
import { loadArticle } from "../load-article";

type Props = PageProps<"/articles/[id]/edit">;

export const metadata: Metadata = { title: "Edit article" };

async function LoadedEditor({ params }: Pick<Props, "params">): Promise<ReactNode> {
  const article = await loadArticle((await params).id);
  return <ArticleEditor id={article.id} article={article} />;
}

export default function EditArticlePage({ params }: Props): ReactNode {
  return (
    <EditorFrame title="Edit article">
      <Suspense
        fallback={<Skeleton label="Loading the editor" blocks={["h-16", "h-80", "h-20"]} />}
      >
        <LoadedEditor params={params} />
      </Suspense>
    </EditorFrame>
  );
}
