"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";
import { Controls } from "../_shell/controls";
import { SavedBadge } from "../_shell/note";
import { saveNote, saveNoteAndRedirect } from "./actions";
import { Harmless } from "./harmless";
import { away } from "./parts";
import { WaysOut } from "./ways-out";

function NoteForm(): ReactNode {
  const router = useRouter();
  const [saved, setSaved] = useState("");
  const [note, setNote] = useState("");
  const unsaved = note !== saved;
  const save = async (): Promise<void> => setSaved(await saveNote(note));

  useNavigationGuard({ enabled: unsaved, save, discard: () => setNote(saved) });

  return (
    <form action={saveNoteAndRedirect} className="grid gap-3">
      <Field label="Note">
        {(control) => (
          <textarea {...control} value={note} onChange={(event) => setNote(event.target.value)} />
        )}
      </Field>
      <Controls>
        <Button variant="primary" onClick={save}>
          Save
        </Button>
        <Button onClick={() => save().then(() => router.push(away))}>Save, then push</Button>
        <Button type="submit">Save and redirect</Button>
        <SavedBadge unsaved={unsaved} />
      </Controls>
    </form>
  );
}

export function Demo(): ReactNode {
  return (
    <>
      <NoteForm />
      <WaysOut />
      <Harmless />
    </>
  );
}
