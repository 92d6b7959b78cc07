"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useReturnTo } from "@/lib/navigation";

export function BackToArticles(): ReactNode {
  const { href, onNavigate } = useReturnTo("/articles", "/articles");
  return (
    <Link
      href={href}
      onNavigate={onNavigate}
      className="mb-4 flex w-fit gap-1.5 py-1 text-muted-foreground text-sm hover:text-foreground"
    >
      <span aria-hidden>←</span>
      Back to articles
    </Link>
  );
}
