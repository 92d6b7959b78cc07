import { type ReactNode, useRef } from "react";
import { Field } from "@/components/ui/field";
import { hasEdits, useDraft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";
import { DraftForm, type SendProps } from "./draft-form";

export function PlainForm({ send }: SendProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const draft = useDraft("demo:plain", { form });

  async function save(): Promise<void> {
    const { network, password } = form.current as HTMLFormElement;
    const sent = network.value;
    await draft.clearAfter(send);
    // What was sent is the new clean state. Text typed since stays unsaved.
    network.defaultValue = sent;
    password.value = "";
  }

  function discard(): void {
    draft.clear();
    form.current?.reset();
  }

  useNavigationGuard({ enabled: () => !!form.current && hasEdits(form.current), save, discard });

  return (
    <DraftForm name="Plain form" ref={form} draft={draft} save={save}>
      <Field label="Network">{(control) => <input {...control} name="network" />}</Field>
      <Field label="Password" hint="Never stored in a draft.">
        {(control) => (
          <input {...control} name="password" type="password" autoComplete="new-password" />
        )}
      </Field>
    </DraftForm>
  );
}
