import type { ReactNode } from "react";

/** Grey blocks in place of content that is loading. Each of `blocks` is one block's size. */
export function Skeleton({ label, blocks }: { label: string; blocks: string[] }): ReactNode {
  return (
    <div role="status" data-placeholder className="grid gap-5 motion-safe:animate-pulse">
      <span className="sr-only">{label}</span>
      {blocks.map((size) => (
        <div key={size} className={`rounded-xl bg-muted ${size}`} />
      ))}
    </div>
  );
}
