import { type ReactNode, useRef } from "react";
import { useForm } from "react-hook-form";
import { Field } from "@/components/ui/field";
import { useDraft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";
import { DraftForm, type SendProps } from "./draft-form";

export function HookForm({ send }: SendProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { register, getValues, reset, formState } = useForm({ defaultValues: { headline: "" } });
  const draft = useDraft("demo:hook-form", {
    form,
    values: () => getValues(),
    dirty: formState.isDirty,
    restore: (values) => reset(values, { keepDefaultValues: true }),
  });

  async function save(): Promise<void> {
    const sent = getValues();
    await draft.clearAfter(send);
    // What was sent is the new clean state. Text typed since stays unsaved.
    const latest = getValues();
    reset(sent);
    reset(latest, { keepDefaultValues: true });
  }

  function discard(): void {
    draft.clear();
    reset();
  }

  useNavigationGuard({ enabled: formState.isDirty, save, discard });

  return (
    <DraftForm name="react-hook-form" ref={form} draft={draft} save={save}>
      <Field label="Headline">
        {(control) => <input {...control} {...register("headline")} />}
      </Field>
    </DraftForm>
  );
}
