import * as Dialog from "@radix-ui/react-dialog";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useActionState, useEffect, useState } from "react";
import { useForm } from "react-hook-form";
import { saveData, toResult } from "@/actions";
import { GuardedForm } from "@/components/guarded-form";
import { guardClose } from "@/lib/navigation";
import { type Props, putOrThrow, Save } from "./parts";

/** As in most kits, the dialog fades out, so its form outlives the close. */
const styles = `
  @keyframes fade { to { opacity: 0 } }
  .overlay { position: fixed; inset: 0 }
  .panel { position: fixed; inset: 30%; background: white }
  .panel[data-state=closed] { animation: fade 150ms }`;

function Panel({ children }: { children: ReactNode }) {
  return (
    <>
      <style>{styles}</style>
      <GuardedForm action={saveData}>
        <input aria-label="Remark" name="title" />
      </GuardedForm>
      <Dialog.Trigger>Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="panel" aria-describedby={undefined}>
          <Dialog.Title>Note</Dialog.Title>
          {children}
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </>
  );
}

export function DialogMutation({ note }: Props) {
  const [open, setOpen] = useState(false);
  const form = useForm({ defaultValues: note });
  const { mutate, error } = useMutation({
    mutationFn: putOrThrow,
    onSuccess: () => setOpen(false),
  });
  return (
    <Dialog.Root open={open} onOpenChange={guardClose(setOpen) /* Added */}>
      <Panel>
        <GuardedForm
          draftKey="note"
          model={form}
          onSubmit={form.handleSubmit((values) => mutate(values))}
        >
          <input aria-label="Title" {...form.register("title")} />
          <Save says={error?.message} />
        </GuardedForm>
      </Panel>
    </Dialog.Root>
  );
}

export function DialogActionState({ note }: Props) {
  const router = useRouter();
  const [open, setOpen] = useState(false);
  const [state, formAction] = useActionState(toResult, {});
  useEffect(() => {
    if (!state.success) return;
    setOpen(false);
    router.refresh();
  }, [state, router]);
  return (
    <Dialog.Root open={open} onOpenChange={guardClose(setOpen) /* Added */}>
      <Panel>
        <GuardedForm draftKey="note" action={formAction}>
          <input aria-label="Title" name="title" defaultValue={note.title} />
          <Save says={state.error} />
        </GuardedForm>
      </Panel>
    </Dialog.Root>
  );
}
