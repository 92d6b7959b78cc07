"use client";

import { type ReactNode, useRef, useState } from "react";
import {
  confirmLeave,
  useNavigationEvents,
  useNavigationGuard,
  useScrollRestoration,
} from "@/lib/navigation";

export function CommentForm(): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [text, setText] = useState("");
  useNavigationGuard({ enabled: text !== "", discard: () => setText(""), element: form });
  return (
    <form ref={form}>
      <textarea aria-label="Comment" value={text} onChange={(e) => setText(e.target.value)} />
    </form>
  );
}

/** In the layout of `/settings`, so it stays on screen from one of its pages to the next. */
export function SettingsNote(): ReactNode {
  const [text, setText] = useState("");
  useNavigationGuard({
    enabled: text !== "",
    discard: () => setText(""),
    when: ({ to, willUnload }) => willUnload || !to?.pathname.startsWith("/settings/"),
  });
  return <textarea aria-label="Note" value={text} onChange={(e) => setText(e.target.value)} />;
}

export function Drawer({ onClose }: { onClose: () => void }): ReactNode {
  const drawer = useRef<HTMLElement>(null);

  async function close(): Promise<void> {
    if (await confirmLeave({ within: drawer.current })) onClose();
  }

  return (
    <aside ref={drawer}>
      <CommentForm />
      <button type="button" onClick={close}>
        Close
      </button>
    </aside>
  );
}

export function PageViews({ track }: { track: (path: string | undefined) => void }): null {
  useNavigationEvents({ onComplete: ({ to }) => track(to?.pathname) });
  return null;
}

export function ScrollingMain({ children }: { children: ReactNode }): ReactNode {
  const ref = useScrollRestoration("main");
  return (
    <main ref={ref} className="h-screen overflow-auto">
      {children}
    </main>
  );
}
