import Link from "next/link";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function NotFound(): ReactNode {
  return (
    <EmptyState
      as="h1"
      title="Page not found"
      text="404: the address is wrong, or the page was deleted."
    >
      <Link href="/articles" className={buttonStyle()}>
        Go to the articles
      </Link>
    </EmptyState>
  );
}
