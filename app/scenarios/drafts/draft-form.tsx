import { type ReactNode, type RefObject, useState } from "react";
import { DraftNotice } from "@/components/draft-notice";
import { Button } from "@/components/ui/button";
import type { Draft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";
import { Controls } from "../_shell/controls";
import type { Reply } from "../_shell/reply";

export interface StoredText {
  stored: string;
  send: (text: string) => Promise<Reply>;
}

interface DraftFormProps<Values> {
  name: string;
  draftKey: string;
  ref: RefObject<HTMLFormElement | null>;
  draft: Draft<Values>;
  save: () => Promise<void>;
  discard: () => void;
  children: ReactNode;
}

const saving = "Saving…";

/** What the three forms have in common: the guard, a Save button, its outcome, and the offer. */
export function DraftForm<Values>(props: DraftFormProps<Values>): ReactNode {
  const { name, draftKey, ref, draft, children } = props;
  const [status, setStatus] = useState("");

  async function save(): Promise<void> {
    setStatus(saving);
    try {
      await props.save();
      // Typing meanwhile has cleared the status, and that text is not saved.
      setStatus((now) => (now === saving ? "Saved." : now));
    } catch (error) {
      setStatus(`Not saved. ${(error as Error).message}`);
      throw error;
    }
  }

  function discard(): void {
    draft.clear();
    props.discard();
    setStatus("");
  }

  function restore(): void {
    draft.restore();
    setStatus("");
  }

  // `save` adds "Save and leave" to the dialog.
  useNavigationGuard({ name: draftKey, element: ref, enabled: draft.isDirty, save, discard });

  return (
    <form
      ref={ref}
      aria-label={name}
      className="border-t pt-5"
      onInput={() => setStatus("")}
      onSubmit={(event) => {
        event.preventDefault();
        // The status has the reason.
        save().catch(() => {});
      }}
    >
      <div className="grid gap-3">
        <p className="text-muted-foreground text-xs uppercase tracking-wide">{name}</p>
        {children}
        <Controls>
          <Button type="submit">Save</Button>
          <output className="text-muted-foreground text-sm">{status}</output>
        </Controls>
      </div>
      <DraftNotice draft={{ ...draft, restore }} />
    </form>
  );
}
