import { useRouter } from "next/navigation";
import { useAction } from "next-safe-action/hooks";
import { useForm } from "react-hook-form";
import { safeSave, safeSaveData } from "@/actions";
import { GuardedForm } from "@/components/guarded-form";
import { type Props, Save } from "./parts";

export function SafeExecute({ note }: Props) {
  const router = useRouter();
  const form = useForm({ defaultValues: note });
  const { execute, result } = useAction(safeSave, { onSuccess: () => router.push("/done") });
  return (
    <GuardedForm draftKey="note" model={form} onSubmit={form.handleSubmit(execute)}>
      <input aria-label="Title" {...form.register("title")} />
      <Save says={result.serverError} />
    </GuardedForm>
  );
}

export function SafeExecuteAsAction({ note }: Props) {
  const router = useRouter();
  const { execute, result } = useAction(safeSaveData, { onSuccess: () => router.refresh() });
  return (
    <GuardedForm draftKey="note" action={execute}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save says={result.serverError} />
    </GuardedForm>
  );
}

export function SafeResult({ note }: Props) {
  return (
    <GuardedForm draftKey="note" action={(data) => safeSave({ title: String(data.get("title")) })}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save />
    </GuardedForm>
  );
}
