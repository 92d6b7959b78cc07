"use client";

import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";

interface NoteFormProps {
  note: { id: number; title: string; body: string };
  saveNote: (data: FormData) => Promise<unknown>;
}

export function NoteForm({ note, saveNote }: NoteFormProps): ReactNode {
  return (
    <GuardedForm action={saveNote} draftKey={`note:${note.id}`} defaultValues={note}>
      {(values) => (
        <>
          <input aria-label="Title" name="title" defaultValue={values.title} />
          <textarea aria-label="Note" name="body" defaultValue={values.body} />
          <SaveBar />
        </>
      )}
    </GuardedForm>
  );
}
