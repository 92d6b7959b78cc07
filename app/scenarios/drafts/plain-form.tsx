import { type ReactNode, useRef, useState } from "react";
import { Field } from "@/components/ui/field";
import { useDraft } from "@/lib/drafts";
import { useNavigationGuard } from "@/lib/navigation";
import { DraftForm, type SendProps } from "./draft-form";

export function PlainForm({ send }: SendProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [saved, setSaved] = useState("");
  const [round, setRound] = useState(0);
  const draft = useDraft("demo:plain", { form });

  async function save(): Promise<void> {
    const sent = form.current?.network.value;
    await draft.clearAfter(send);
    // What Leave goes back to.
    setSaved(sent);
  }

  function discard(): void {
    draft.clear();
    // The page is hidden by now and its refs are empty, so a new key stands in for `reset()`.
    setRound(round + 1);
  }

  useNavigationGuard({ enabled: draft.isDirty, save, discard });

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
