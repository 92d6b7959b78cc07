"use client";

/** Lets a test act while React is in the middle of rendering this page. */
export function MidRender() {
  (globalThis as { midRender?: () => void }).midRender?.();
  return <span />;
}
