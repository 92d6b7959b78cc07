import { type ReactNode, useRef, useState } from "react";
import { Field } from "@/components/ui/field";
import { hasEdits, useDraft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";
import { DraftForm, type SendProps } from "./draft-form";

export function PlainForm({ send }: SendProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [saved, setSaved] = useState("");
  const [round, setRound] = useState(0);
  const draft = useDraft("demo:plain", { form });

  async function save(): Promise<void> {
    const { network, password } = form.current as HTMLFormElement;
    const sent = network.value;
    await draft.clearAfter(send);
    // What was sent is the new clean state. Text typed since stays unsaved.
    setSaved(sent);
    password.value = "";
  }

  function discard(): void {
    draft.clear();
    // The page is hidden by now and its refs are empty, so a new key stands in for `reset()`.
    setRound(round + 1);
  }

  useNavigationGuard({ enabled: () => !!form.current && hasEdits(form.current), save, discard });

  return (
    <DraftForm name="Plain form" ref={form} draft={draft} save={save}>
      <Field label="Network">
        {(control) => <input key={round} {...control} name="network" defaultValue={saved} />}
      </Field>
      <Field label="Password" hint="Never stored in a draft.">
        {(control) => (
          <input
            key={round}
            {...control}
            name="password"
            type="password"
            autoComplete="new-password"
          />
        )}
      </Field>
    </DraftForm>
  );
}
