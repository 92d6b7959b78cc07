import { useRouter } from "next/navigation";
import { useTransition } from "react";
import { useForm } from "react-hook-form";
import { saveNote } from "@/actions";
import { GuardedForm } from "@/components/guarded-form";
import { trackSave } from "@/lib/forms";
import type { Note } from "@/store";
import { type Props, put, Save } from "./parts";

export function TrackedSignUp({ note }: Props) {
  const router = useRouter();
  const form = useForm({ defaultValues: note });
  const [, startTransition] = useTransition();
  function signUp(values: Note) {
    startTransition(async () => {
      // Added: trackSave.
      const { error } = await trackSave(saveNote(values));
      if (!error) router.push("/login");
    });
  }
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(signUp)}>
      <input aria-label="Title" {...form.register("title")} />
      <Save />
    </GuardedForm>
  );
}

/** It does not wait for the answer. */
export function TrackedEarlyPush({ note }: Props) {
  const router = useRouter();
  const form = useForm({ defaultValues: note });
  function save(values: Note) {
    // Added: trackSave.
    trackSave(put(values));
    router.push("/done");
  }
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(save)}>
      <input aria-label="Title" {...form.register("title")} />
      <Save />
    </GuardedForm>
  );
}
