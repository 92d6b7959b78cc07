import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ArticleEditor } from "../editor/article-editor";
import { EditorFrame } from "../editor/editor-frame";

export const metadata: Metadata = { title: "New article" };

export default function NewArticlePage(): ReactNode {
  return (
    <EditorFrame title="New article">
      <ArticleEditor />
    </EditorFrame>
  );
}
