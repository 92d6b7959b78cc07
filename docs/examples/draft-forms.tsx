// The samples of docs/drafts.md. e2e/articles/draft-forms.spec.ts runs them in a browser.
import { type FormEvent, type ReactNode, useRef, useState } from "react";
import { useForm } from "react-hook-form";
import { DraftNotice } from "@/components/draft-notice";
import { useDraft } from "@/lib/drafts";

export interface Note {
  text: string;
  urgent: boolean;
  pin: string;
  password: string;
}

interface NoteProps {
  id: number;
  user: string;
  note: Note;
  saveNote: (note: unknown) => Promise<void>;
}

export function UncontrolledNote({ id, user, note, saveNote }: NoteProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const draft = useDraft(`note:${id}`, { form, user, exclude: ["pin"] });
  const [error, setError] = useState("");

  // Not `action`: React would reset the fields after it, and a throw would unmount them.
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    setError("");
    draft.clearAfter(() => saveNote(data)).catch(() => setError("Not saved. Try again."));
  }

  return (
    <form ref={form} onSubmit={submit}>
      <textarea aria-label="Text" name="text" defaultValue={note.text} />
      <input aria-label="Urgent" name="urgent" type="checkbox" defaultChecked={note.urgent} />
      <input aria-label="PIN" name="pin" />
      <input aria-label="Password" name="password" type="password" />
      <input aria-label="Attachment" name="attachment" type="file" />
      <button type="submit">Save</button>
      <p role="alert">{error}</p>
      <DraftNotice draft={draft} />
    </form>
  );
}

export function ControlledNote({ id, user, note, saveNote }: NoteProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [values, setValues] = useState(note);
  const [saved, setSaved] = useState(note);
  const draft = useDraft(`note:${id}`, {
    form,
    user,
    values,
    dirty: values !== saved,
    restore: setValues,
    exclude: ["pin"],
  });

  async function save(): Promise<void> {
    await draft.clearAfter(() => saveNote(values));
    setSaved(values);
  }

  const bind = (name: "text" | "pin" | "password") => ({
    name,
    value: values[name],
    onChange: ({ target }: { target: { value: string } }) =>
      setValues({ ...values, [name]: target.value }),
  });

  return (
    <form ref={form}>
      <textarea aria-label="Text" {...bind("text")} />
      <input
        aria-label="Urgent"
        type="checkbox"
        checked={values.urgent}
        onChange={({ target }) => setValues({ ...values, urgent: target.checked })}
      />
      <input aria-label="PIN" {...bind("pin")} />
      <input aria-label="Password" type="password" {...bind("password")} />
      <button type="button" onClick={save}>
        Save
      </button>
      <DraftNotice draft={draft} />
    </form>
  );
}

export function HookFormNote({ id, user, note, saveNote }: NoteProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { register, handleSubmit, getValues, reset, formState } = useForm({ defaultValues: note });
  const draft = useDraft(`note:${id}`, {
    form,
    user,
    values: () => getValues(),
    dirty: formState.isDirty,
    restore: (values) => reset(values, { keepDefaultValues: true }),
    exclude: ["pin"],
  });

  async function save(values: Note): Promise<void> {
    await draft.clearAfter(() => saveNote(values));
    // What was sent is the new clean state. Text typed since stays unsaved.
    const latest = getValues();
    reset(values);
    reset(latest, { keepDefaultValues: true });
  }

  return (
    <form ref={form} onSubmit={handleSubmit(save)}>
      <textarea aria-label="Text" {...register("text")} />
      <input aria-label="Urgent" type="checkbox" {...register("urgent")} />
      <input aria-label="PIN" {...register("pin")} />
      <input aria-label="Password" type="password" {...register("password")} />
      <button type="submit">Save</button>
      <DraftNotice draft={draft} />
    </form>
  );
}
