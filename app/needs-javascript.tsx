import type { ReactNode } from "react";

/** Streamed content is put in place by scripts, so without them its placeholder would stay. */
export function NeedsJavaScript(): ReactNode {
  return (
    <noscript>
      <style>{"[data-placeholder] { display: none }"}</style>
      <p className="mb-6 rounded-xl bg-warning/10 p-4 text-sm text-warning">
        This site needs JavaScript. Turn it on in your browser, and reload the page.
      </p>
    </noscript>
  );
}
