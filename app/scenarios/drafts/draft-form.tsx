import { type ReactNode, type RefObject, useState } from "react";
import { DraftNotice } from "@/components/draft-notice";
import { Button } from "@/components/ui/button";
import type { Draft } from "@/lib/drafts";
import { Controls } from "../_shell/controls";

export interface SendProps {
  send: () => Promise<void>;
}

interface DraftFormProps<Values> {
  name: string;
  ref: RefObject<HTMLFormElement | null>;
  draft: Draft<Values>;
  save: () => Promise<unknown>;
  children: ReactNode;
}

/** What the three forms have in common: a Save button, its outcome, and the draft's offer. */
export function DraftForm<Values>({
  name,
  ref,
  draft,
  save,
  children,
}: DraftFormProps<Values>): ReactNode {
  const [status, setStatus] = useState("");
  return (
    <form
      ref={ref}
      aria-label={name}
      className="border-t pt-5"
      onInput={() => setStatus("")}
      onSubmit={(event) => {
        event.preventDefault();
        save().then(
          () => setStatus("Saved."),
          (error: Error) => setStatus(error.message),
        );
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
      <DraftNotice draft={draft} />
    </form>
  );
}
