// No "use client", and no static import of the panel: either would put code into a production page.
import { lazy, type ReactNode, Suspense } from "react";
import type { GuardInspectorProps } from "./production";

export type { GuardInspectorProps } from "./production";

const Panel =
  process.env.NODE_ENV === "production"
    ? undefined
    : lazy(async () => ({ default: (await import("./production")).GuardInspector }));

/**
 * Shows why each guard is on or off. Mount it once, in the root layout. A production build leaves
 * it out, unless it is imported from `guard-inspector/production`.
 */
export function GuardInspector(props: GuardInspectorProps): ReactNode {
  if (!Panel) return null;
  return (
    <Suspense>
      <Panel {...props} />
    </Suspense>
  );
}
