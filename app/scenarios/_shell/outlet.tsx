import type { ReactNode } from "react";

/** Marks out the part of a demo that changes with the route. */
export function Outlet({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="rounded-lg border border-dashed bg-background p-3 text-sm">{children}</div>
  );
}
