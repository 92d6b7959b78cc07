"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { type FormEvent, type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { guardClose } from "@/lib/navigation";
import type { Reply } from "../_shell/reply";
import { SaveRow, useSave } from "./sample";

function RenameForm({ name, close }: { name: string; close: () => void }) {
  const save = useSave("project");
  const [refusal, setRefusal] = useState<Reply>();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<Reply> {
    event.preventDefault();
    const reply = await save(String(new FormData(event.currentTarget).get("project")));
    if (reply.ok) close();
    else setRefusal(reply);
    return reply;
  }

  return (
    <GuardedForm draftKey="demo:project" onSubmit={submit}>
      <Field label="Project">
        {(control) => <input {...control} name="project" defaultValue={name} />}
      </Field>
      <SaveRow reply={refusal} />
    </GuardedForm>
  );
}

export function DialogForm({ name }: { name: string }): ReactNode {
  const [open, setOpen] = useState(false);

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
          <RenameForm name={name} close={() => setOpen(false)} />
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
