import { useRouter } from "next/navigation";
import { type FormEvent, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { type Props, put, Save } from "./parts";

export function ByHandPush({ note }: Props) {
  const router = useRouter();
  const [title, setTitle] = useState(note.title);
  const [says, setSays] = useState<string>();
  async function submit(event: FormEvent) {
    event.preventDefault();
    const response = await put({ title });
    if (!response.ok) return setSays(await response.text());
    router.push("/done");
    router.refresh();
  }
  return (
    <GuardedForm draftKey="note" onSubmit={submit}>
      <input aria-label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
      <Save says={says} />
    </GuardedForm>
  );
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
