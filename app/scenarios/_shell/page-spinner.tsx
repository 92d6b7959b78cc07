import type { ReactNode } from "react";

/** Veils the page without taking its clicks, so that a slow navigation can be superseded. */
export function PageSpinner(): ReactNode {
  return (
    <div
      role="status"
      aria-label="Loading the page"
      className="pointer-events-none fixed inset-0 z-10 grid place-items-center bg-background/70"
    >
      <div className="size-10 rounded-full border-4 border-t-brand motion-safe:animate-spin" />
    </div>
  );
}
