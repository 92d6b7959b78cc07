import { GuardedForm } from "next-guarded-navigation/form";
import type { ReactNode } from "react";

interface NoteFormProps {
  note: string;
  save: (data: FormData) => Promise<void>;
}

export function NoteForm({ note, save }: NoteFormProps): ReactNode {
  return (
    <GuardedForm action={save} draftKey="note">
      <textarea aria-label="Note" name="note" defaultValue={note} />
      <button type="submit">Save</button>
    </GuardedForm>
  );
}
