import type { ReactNode } from "react";

interface EmptyStateProps {
  as?: "h1" | "h2";
  title: string;
  text: string;
  /** The way on: a link or a button. */
  children: ReactNode;
}

/** Stands in for content that is missing or failed to load. */
export function EmptyState({
  as: Heading = "h2",
  title,
  text,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="grid justify-items-center gap-2 px-4 py-16 text-center">
      <Heading className="font-semibold text-xl tracking-tight">{title}</Heading>
      <p className="wrap-anywhere mb-3 max-w-md text-balance text-muted-foreground text-sm">
        {text}
      </p>
      {children}
    </div>
  );
}
