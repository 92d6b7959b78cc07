"use client";

import { type ReactNode, useReducer } from "react";
import { ArticleForm } from "./article-form";
import type { EditorProps } from "./use-editor";

/** Next keeps left pages alive, so the form starts afresh by a new key, with all its state. */
export function ArticleEditor(props: Omit<EditorProps, "startAfresh">): ReactNode {
  const [key, startAfresh] = useReducer((count: number) => count + 1, 0);
  return <ArticleForm key={key} {...props} startAfresh={startAfresh} />;
}
