import { type ReactNode, useRef, useState } from "react";
import { Field } from "@/components/ui/field";
import { useDraft } from "@/lib/drafts";
import { DraftForm, type StoredText } from "./draft-form";

const draftKey = "demo:plain";

export function PlainForm({ stored, send }: StoredText): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [saved, setSaved] = useState(stored);
  const [round, setRound] = useState(0);
  const draft = useDraft(draftKey, { form });

  async function save(): Promise<void> {
    const sent = form.current?.network.value;
    await draft.clearAfter(() => send(sent));
    // What Leave goes back to.
    setSaved(sent);
  }

  function discard(): void {
    // The page is hidden by now and its refs are empty, so a new key stands in for `reset()`.
    setRound(round + 1);
  }

  return (
    <DraftForm
      name="Plain form"
      draftKey={draftKey}
      ref={form}
      draft={draft}
      save={save}
      discard={discard}
    >
      <Field label="Network">
        {(control) => <input key={round} {...control} name="network" defaultValue={saved} />}
      </Field>
      <Field label="Password" hint="Never stored in a draft, nor by this demo’s server.">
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
