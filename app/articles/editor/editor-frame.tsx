import type { ReactNode } from "react";
import { BackToArticles } from "../back-to-articles";

export function EditorFrame({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <BackToArticles />
      <h1 className="mb-6 font-semibold text-2xl tracking-tight">{title}</h1>
      {children}
    </>
  );
}
