"use client";

import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import { createPortal } from "react-dom";
import { type FormFacts, watchForms } from "@/lib/forms/inspect";
import { type GuardFacts, useGuardFacts } from "@/lib/navigation/inspect";
import { DraftList } from "./draft-list";
import { byElement, GuardList } from "./guard-list";

export interface GuardInspectorProps {
  /** The side of the window that it keeps to. The default is `"left"`. */
  side?: "left" | "right";
}

const headingStyle = "font-semibold text-sm";

/** A press leaves the focus in the user's field, and is no click outside for the app's dialog. */
function keepPressesInside(root: HTMLElement | null): (() => void) | undefined {
  if (!root) return undefined;
  function onPress(event: Event): void {
    event.stopPropagation();
    const isOnButton = (event.target as Element).closest("button") !== null;
    if (event.type === "mousedown" && isOnButton) event.preventDefault();
  }
  const types = ["pointerdown", "mousedown", "touchstart"];
  for (const type of types) root.addEventListener(type, onPress, { passive: false });
  return () => {
    for (const type of types) root.removeEventListener(type, onPress);
  };
}

function watchBody(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.body, { childList: true });
  return () => observer.disconnect();
}

/** The open question of `<LeaveDialog>`. It is modal, so only what is inside it can be used. */
function findQuestion(): Element | null {
  return document.querySelector(
    "dialog[data-modal-question], [data-modal-question] > [role=alertdialog]",
  );
}

/** Forms and storage are read only while this is open. */
function Panel({ id, guards }: { id: string; guards: readonly GuardFacts[] }): ReactNode {
  const [forms, setForms] = useState<FormFacts[]>([]);
  useEffect(() => watchForms(setForms), []);
  return (
    <section
      id={id}
      aria-label="Guard inspector"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className="pointer-events-auto grid max-h-[60dvh] w-full max-w-sm grid-cols-1 gap-3 overflow-y-auto overscroll-contain rounded-xl border bg-card p-4 shadow-lg"
    >
      <h2 className={headingStyle}>Guards on this page</h2>
      <GuardList guards={guards} forms={forms} />
      <h2 className={`${headingStyle} border-t pt-3`}>Drafts in storage</h2>
      <DraftList />
    </section>
  );
}

/** The inspector, in any build. */
export function GuardInspector({ side = "left" }: GuardInspectorProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const id = useId();
  const guards = useGuardFacts();
  const question = useSyncExternalStore(watchBody, findQuestion, () => null);
  const count = byElement(guards).filter(({ isOn }) => isOn).length;

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    setIsOpen(false);
    toggle.current?.focus();
  }

  const inspector = (
    // It stands clear of Next's own button and of a save bar.
    <aside
      ref={keepPressesInside}
      aria-label="Guards"
      data-devtools
      data-react-aria-top-layer
      onKeyDown={closeOnEscape}
      className={`pointer-events-none fixed inset-x-4 bottom-20 z-60 flex flex-col-reverse gap-2 ${side === "left" ? "items-start" : "items-end"}`}
    >
      <button
        ref={toggle}
        type="button"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        onClick={() => setIsOpen(!isOpen)}
        className="pointer-events-auto flex min-h-9 pointer-coarse:min-h-11 cursor-pointer items-center gap-2 rounded-full border bg-card px-3.5 font-medium text-xs shadow-lg hover:bg-accent"
      >
        <span className={`size-2 rounded-full ${count > 0 ? "bg-warning" : "bg-input"}`} />
        {count > 0 ? `Guards: ${count} on` : "Guards: off"}
      </button>
      {isOpen && <Panel id={id} guards={guards} />}
    </aside>
  );
  return question ? createPortal(inspector, question) : inspector;
}
