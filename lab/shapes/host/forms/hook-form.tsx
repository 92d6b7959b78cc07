import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { useForm } from "react-hook-form";
import { saveNote } from "@/actions";
import { GuardedForm } from "@/components/guarded-form";
import type { Note } from "@/store";
import { type Props, put, putOrThrow, Save } from "./parts";

export function HookPush({ note }: Props) {
  const router = useRouter();
  const form = useForm({ defaultValues: note });
  const { errors } = form.formState;
  async function save(values: Note) {
    const { error } = await saveNote(values);
    if (error) form.setError("root", { message: error });
    else router.push("/done");
  }
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(save)}>
      <input aria-label="Title" {...form.register("title", { required: "Give it a title." })} />
      <Save says={errors.root?.message ?? errors.title?.message} />
    </GuardedForm>
  );
}

export function HookMutation({ note }: Props) {
  const router = useRouter();
  const form = useForm({ defaultValues: note });
  const { mutate, error } = useMutation({
    mutationFn: putOrThrow,
    onSuccess: () => router.push("/done"),
  });
  return (
    <GuardedForm
      draftKey="note"
      model={form}
      onSubmit={form.handleSubmit((values) => mutate(values))}
    >
      <input aria-label="Title" {...form.register("title")} />
      <Save says={error?.message} />
    </GuardedForm>
  );
}

export function HookWithNoModel({ note }: Props) {
  const router = useRouter();
  const { register, handleSubmit } = useForm({ defaultValues: note });
  const { mutate, error } = useMutation({
    mutationFn: putOrThrow,
    onSuccess: () => router.push("/done"),
  });
  return (
    <GuardedForm draftKey="note" onSubmit={handleSubmit((values) => mutate(values))}>
      <input aria-label="Title" {...register("title")} />
      <Save says={error?.message} />
    </GuardedForm>
  );
}

export function HookRefresh({ note }: Props) {
  const router = useRouter();
  const form = useForm({ defaultValues: note });
  const [says, setSays] = useState<string>();
  async function save(values: Note) {
    const response = await put(values);
    if (response.ok) router.refresh();
    else setSays(await response.text());
  }
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(save)}>
      <input aria-label="Title" {...form.register("title")} />
      <Save says={says} />
    </GuardedForm>
  );
}

export function HookTransition({ note }: Props) {
  const form = useForm({ defaultValues: note });
  const [, startTransition] = useTransition();
  const [says, setSays] = useState<string>();
  function save(values: Note) {
    startTransition(async () => {
      const { error } = await saveNote(values);
      setSays(error);
      if (!error) form.reset(values);
    });
  }
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(save)}>
      <input aria-label="Title" {...form.register("title")} />
      <Save says={says} />
    </GuardedForm>
  );
}

/** Compiles only if `values` has the model's type. */
export function HookTypes({ note }: Props) {
  const form = useForm({ defaultValues: { ...note, due: new Date(0) } });
  return (
    <GuardedForm model={form} onSubmit={form.handleSubmit(saveNote)}>
      {(values) => (
        <>
          {values.due.getTime()}
          {/* @ts-expect-error: there is no such field */}
          {values.owner}
        </>
      )}
    </GuardedForm>
  );
}
