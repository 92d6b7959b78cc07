import { useRouter } from "next/navigation";
import { type FormEvent, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { type Props, put, Save } from "./parts";

function ByHand({ note, afterSave }: Props & { afterSave: () => void }) {
  const [title, setTitle] = useState(note.title);
  const [says, setSays] = useState<string>();
  async function submit(event: FormEvent) {
    event.preventDefault();
    const response = await put({ title });
    if (!response.ok) return setSays(await response.text());
    afterSave();
  }
  return (
    <GuardedForm draftKey="note" onSubmit={submit}>
      <input aria-label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
      <Save says={says} />
    </GuardedForm>
  );
}

export function ByHandPush({ note }: Props) {
  const router = useRouter();
  function afterSave() {
    router.push("/done");
    router.refresh();
  }
  return <ByHand note={note} afterSave={afterSave} />;
}

export function ByHandBack({ note }: Props) {
  return <ByHand note={note} afterSave={useRouter().back} />;
}

export function ByHandAssign({ note }: Props) {
  return <ByHand note={note} afterSave={() => location.assign("/done")} />;
}

export function ByHandReload({ note }: Props) {
  return <ByHand note={note} afterSave={() => location.reload()} />;
}

export function ByHandToast({ note }: Props) {
  const [values, setValues] = useState(note);
  const [says, setSays] = useState<string>();
  async function submit(event: FormEvent) {
    event.preventDefault();
    const response = await put(values);
    setSays(response.ok ? "Thank you." : await response.text());
    return response.ok; // Added
  }
  return (
    <GuardedForm draftKey="note" model={{ values, setValues }} onSubmit={submit}>
      <input
        aria-label="Title"
        value={values.title}
        onChange={(event) => setValues({ title: event.target.value })}
      />
      <Save says={says} />
    </GuardedForm>
  );
}
