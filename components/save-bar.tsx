"use client";

import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { dock, dockStyle } from "./dock";
import { hasNotes, Notes } from "./draft-notice";
import { useGuardedFormContext } from "./form-context";
import { Badge } from "./ui/badge";
import { Button } from "./ui/button";

export interface SaveBarProps {
  saveLabel?: string;
  /** `false` leaves the button out. */
  discardLabel?: string | false;
  /** Disables Save until hydration, for an action that needs JavaScript. */
  needsScript?: boolean;
  /** More buttons or links, which go before Discard. */
  children?: ReactNode;
}

/** Frosted and nearly opaque, so that no text shows through. A filter on the bar itself would trap `fixed` children. */
const frostedStyle = `${dockStyle} before:absolute before:inset-0 before:-z-10 before:bg-background/85 before:backdrop-blur-2xl`;

const tones = {
  unsaved: "warning",
  saving: "neutral",
  saved: "success",
  failed: "danger",
} as const;

/** The shortcut is for the form with the focus, or for the only one that is shown. */
function shortcutButton(): HTMLButtonElement | undefined {
  const focused = document.activeElement;
  const buttons = Array.from(document.querySelectorAll<HTMLButtonElement>("[data-save-bar]"));
  const focusedForm = (focused as HTMLInputElement | null)?.form ?? focused?.closest("form");
  if (focusedForm) return buttons.find(({ form }) => form === focusedForm);
  if (focused?.closest("dialog, [role=dialog], [role=alertdialog]")) return undefined;
  const [first, ...others] = buttons.filter((button) => button.getClientRects().length > 0);
  return others.every(({ form }) => form === first?.form) ? first : undefined;
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  // On a keyboard with no Latin letters, the key's place counts.
  const isS = /^[ -~]$/.test(key) ? key.toLowerCase() === "s" : code === "KeyS";
  if (!isS || !(ctrlKey || metaKey) || altKey || shiftKey || event.defaultPrevented) return;
  const button = shortcutButton();
  if (!button) return;
  event.preventDefault();
  if (!event.repeat) button.form?.requestSubmit(button);
}

/**
 * A form's state, with Save and Discard. Ctrl+S or Cmd+S saves. Put it inside `<GuardedForm>`, after
 * the fields and in no wrapper of its own: from the first edit it stays in view along its parent.
 */
export function SaveBar({
  saveLabel = "Save",
  discardLabel = "Discard",
  needsScript = false,
  children,
}: SaveBarProps): ReactNode {
  const { status, dirty, ready, messages, discard, draft, words, claim } = useGuardedFormContext();
  const saving = status === "saving";
  // Also once saved: it must not leave the view with its news, nor come and go with each autosave.
  const sticks = status !== "clean" || hasNotes(draft);
  useLayoutEffect(() => claim("bar"), [claim]);
  // A listener is kept once, however often it is added. With no bar on the page it does nothing.
  useEffect(() => addEventListener("keydown", onKeyDown), []);

  return (
    <div
      ref={sticks ? dock : undefined}
      className={`mt-6 -mb-4 flex flex-wrap items-center justify-end gap-2 border-t py-4 ${sticks ? frostedStyle : ""}`}
    >
      <Notes draft={draft} words={words} isInBar />
      <p role="status" className="grow">
        {status !== "clean" && <Badge tone={tones[status]}>{messages[status]}</Badge>}
      </p>
      {/* On a phone the buttons move to the next line together. */}
      <div className="flex flex-wrap items-center justify-end gap-2">
        {children}
        {discardLabel && (
          <Button disabled={!dirty || saving} onClick={discard}>
            {discardLabel}
          </Button>
        )}
        {/* Not `disabled` while saving, which would drop the focus. */}
        <Button
          type="submit"
          variant="primary"
          data-save-bar
          aria-keyshortcuts="Control+S Meta+S"
          aria-disabled={saving}
          disabled={needsScript && !ready}
        >
          {saveLabel}
        </Button>
      </div>
    </div>
  );
}
