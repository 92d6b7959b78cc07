import { type ReactNode, useRef, useState } from "react";
import { Field } from "@/components/ui/field";
import { useDraft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";
import { DraftForm, type SendProps } from "./draft-form";

export function ControlledForm({ send }: SendProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [saved, setSaved] = useState({ message: "" });
  const [values, setValues] = useState(saved);
  const dirty = values.message !== saved.message;
  const draft = useDraft("demo:controlled", { form, values, dirty, restore: setValues });

  async function save(): Promise<void> {
    await draft.clearAfter(send);
    setSaved(values);
  }

  function discard(): void {
    draft.clear();
    setValues(saved);
  }

  // `save` adds "Save and leave" to the dialog.
  useNavigationGuard({ enabled: dirty, save, discard });

  return (
    <DraftForm name="Controlled form" ref={form} draft={draft} save={save}>
      <Field label="Message">
        {(control) => (
          <input
            {...control}
            name="message"
            value={values.message}
            onChange={(event) => setValues({ message: event.target.value })}
          />
        )}
      </Field>
    </DraftForm>
  );
}
