import { type ReactNode, useRef, useState } from "react";
import { Field } from "@/components/ui/field";
import { useDraft } from "@/lib/drafts";
import { DraftForm, type StoredText } from "./draft-form";

const draftKey = "demo:controlled";

export function ControlledForm({ stored, send }: StoredText): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [saved, setSaved] = useState({ message: stored });
  const [values, setValues] = useState(saved);
  const dirty = values.message !== saved.message;
  const draft = useDraft(draftKey, { form, values, dirty, restore: setValues });

  async function save(): Promise<void> {
    await draft.clearAfter(() => send(values.message));
    setSaved(values);
  }

  const discard = (): void => setValues(saved);

  return (
    <DraftForm
      name="Controlled form"
      draftKey={draftKey}
      ref={form}
      draft={draft}
      save={save}
      discard={discard}
    >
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
