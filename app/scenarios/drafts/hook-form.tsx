import { type ReactNode, useRef } from "react";
import { useForm } from "react-hook-form";
import { Field } from "@/components/ui/field";
import { useDraft } from "@/lib/drafts";
import { DraftForm, type StoredText } from "./draft-form";

const draftKey = "demo:hook-form";

export function HookForm({ stored, send }: StoredText): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { register, getValues, reset, formState } = useForm({
    defaultValues: { headline: stored },
  });
  const draft = useDraft(draftKey, {
    form,
    values: () => getValues(),
    dirty: formState.isDirty,
    restore: (values) => reset(values, { keepDefaultValues: true }),
  });

  async function save(): Promise<void> {
    const sent = getValues();
    await draft.clearAfter(() => send(sent.headline));
    // What was sent is the new clean state. Text typed since stays unsaved.
    const latest = getValues();
    reset(sent);
    reset(latest, { keepDefaultValues: true });
  }

  return (
    <DraftForm
      name="react-hook-form"
      draftKey={draftKey}
      ref={form}
      draft={draft}
      save={save}
      discard={() => reset()}
    >
      <Field label="Headline">
        {(control) => <input {...control} {...register("headline")} defaultValue={stored} />}
      </Field>
    </DraftForm>
  );
}
