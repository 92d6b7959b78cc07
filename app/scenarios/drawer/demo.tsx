"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { confirmLeave, useNavigationGuard } from "@/lib/navigation";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";
import { NoteField, useNote } from "../_shell/note";
import { signOut } from "./actions";

/** `element` says which part of the page this guard protects. */
function Note({ label }: { label: string }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const note = useNote();
  useNavigationGuard({ enabled: note.unsaved, discard: note.discard, element });
  return (
    <div ref={element}>
      <NoteField note={note} label={label} />
    </div>
  );
}

function Drawer(): ReactNode {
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
          className="grid w-full max-w-md content-start gap-5 border-l bg-card p-6 shadow-xl"
        >
          <Dialog.Title className="font-semibold text-lg tracking-tight">
            Add a comment
          </Dialog.Title>
          <Note label="Comment" />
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

export function Demo(): ReactNode {
  return (
    <>
      <Note label="Order note" />
      <Controls>
        <Drawer />
        <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
        <form action={signOut}>
          <Button type="submit">Sign out</Button>
        </form>
      </Controls>
    </>
  );
}
