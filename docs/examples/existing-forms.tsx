"use client";

import { type FormEvent, type ReactNode, useActionState, useRef, useState } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import type { FormHandle } from "@/lib/forms";

interface Note {
  title: string;
  due: Date;
}

interface Props {
  id: number;
  note: Note;
  save: (note: Note) => Promise<void>;
}

export function WithHookForm({ id, note, save }: Props): ReactNode {
  const form = useForm({ defaultValues: note });
  return (
    <GuardedForm draftKey={`note:${id}`} model={form} onSubmit={form.handleSubmit(save)}>
      <input aria-label="Title" {...form.register("title")} />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

export function WithState({ id, note, save }: Props): ReactNode {
  const [values, setValues] = useState(note);
  const handle = useRef<FormHandle<Note>>(null);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    save(values).then(() => handle.current?.markSaved());
  }

  return (
    <GuardedForm
      draftKey={`note:${id}`}
      model={{ values, setValues }}
      onSubmit={submit}
      handle={handle}
    >
      <input
        aria-label="Title"
        value={values.title}
        onChange={(event) => setValues({ ...values, title: event.target.value })}
      />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}

interface State {
  code?: number;
  reason?: string;
}

export function WithActionState(props: {
  saveNote: (state: State, data: FormData) => Promise<State>;
}): ReactNode {
  const [state, formAction] = useActionState(props.saveNote, {});
  return (
    <GuardedForm
      draftKey="note:new"
      action={formAction}
      actionState={state}
      readResult={({ code, reason }) => code === 0 || (reason ?? false)}
    >
      <input aria-label="Title" name="title" />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}
