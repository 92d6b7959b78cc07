"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { type FormEvent, type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { guardClose } from "@/lib/navigation";
import { save } from "./actions";
import { SaveRow, useFails } from "./sample";

function RenameForm({ name, onSaved }: { name: string; onSaved: (name: string) => void }) {
  const fails = useFails();
  const [error, setError] = useState<string>();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get("project"));
    const reply = await save({ name: typed }, fails);
    if (reply.ok) onSaved(typed);
    else setError(reply.error);
  }

  return (
    <GuardedForm draftKey="demo:project" onSubmit={submit}>
      <Field label="Project">
        {(control) => <input {...control} name="project" defaultValue={name} />}
      </Field>
      <SaveRow error={error} />
    </GuardedForm>
  );
}

export function DialogForm(): ReactNode {
  const [name, setName] = useState("Atlas");
  const [open, setOpen] = useState(false);

  function onSaved(saved: string): void {
    setName(saved);
    setOpen(false);
  }

  return (
    <Dialog.Root open={open} onOpenChange={guardClose(setOpen)}>
      <Dialog.Trigger asChild>
        <Button className="wrap-anywhere w-fit">Rename “{name}”</Button>
      </Dialog.Trigger>
      <Dialog.Overlay className="fixed inset-0 z-20 grid place-items-center overflow-y-auto bg-black/50 p-4">
        <Dialog.Content
          aria-describedby={undefined}
          className="relative grid w-full max-w-md grid-cols-1 gap-4 rounded-xl border bg-card p-6 shadow-xl"
        >
          <Dialog.Title className="font-semibold text-lg tracking-tight">Rename</Dialog.Title>
          <RenameForm name={name} onSaved={onSaved} />
          <Dialog.Close asChild>
            <Button variant="ghost" className="absolute top-5 right-4">
              Close
            </Button>
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Overlay>
    </Dialog.Root>
  );
}
