import { type ComponentProps, type ReactNode, useSyncExternalStore } from "react";

const subscribe = (): (() => void) => () => {};

/** An uncontrolled textarea that keeps text typed before hydration, which React would overwrite. */
export function Textarea(
  props: ComponentProps<"textarea"> & { id: string; defaultValue: string },
): ReactNode {
  const { id, defaultValue } = props;
  const text = useSyncExternalStore(
    subscribe,
    () => defaultValue,
    () =>
      globalThis.document?.querySelector<HTMLTextAreaElement>(`textarea[id="${id}"]`)?.value ??
      defaultValue,
  );
  return <textarea {...props} defaultValue={text} suppressHydrationWarning />;
}
