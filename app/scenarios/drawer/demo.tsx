"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { confirmLeave } from "@/lib/navigation";
import { ActionButton } from "../_shell/action-button";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";
import { NoteForm } from "../_shell/note-form";
import { saveComment, saveOrderNote, signOut } from "./actions";

function Drawer({ children }: { children: ReactNode }): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  async function onOpenChange(opens: boolean): Promise<void> {
    if (opens || (await confirmLeave({ within: panel.current }))) setOpen(opens);
  }

  return (
    <Dialog.Root open={open} onOpenChange={onOpenChange}>
      <Dialog.Trigger asChild>
        <Button variant="primary">Open the drawer</Button>
      </Dialog.Trigger>
      <Dialog.Overlay className="fixed inset-0 z-20 flex justify-end bg-black/50">
        <Dialog.Content
          ref={panel}
          aria-describedby={undefined}
          className="grid w-full max-w-md grid-cols-1 content-start gap-5 overflow-y-auto border-l bg-card p-6 shadow-xl"
        >
          <Dialog.Title className="font-semibold text-lg tracking-tight">
            Add a comment
          </Dialog.Title>
          {children}
          <Controls>
            <Dialog.Close asChild>
              <Button>Close</Button>
            </Dialog.Close>
          </Controls>
        </Dialog.Content>
      </Dialog.Overlay>
    </Dialog.Root>
  );
}

export function Demo({ note, comment }: Record<"note" | "comment", { text: string }>): ReactNode {
  return (
    <>
      <NoteForm label="Order note" draftKey="demo:order-note" saved={note} action={saveOrderNote} />
      <Controls>
        <Drawer>
          <NoteForm label="Comment" draftKey="demo:comment" saved={comment} action={saveComment} />
        </Drawer>
        <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
        <ActionButton action={signOut}>Sign out</ActionButton>
      </Controls>
    </>
  );
}
