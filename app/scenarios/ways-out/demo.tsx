"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";
import { Controls } from "../_shell/controls";
import { SavedBadge } from "../_shell/note";
import { attempt, type Reply } from "../_shell/reply";
import { saveNote, saveNoteAndRedirect } from "./actions";
import { Harmless } from "./harmless";
import { away } from "./parts";
import { WaysOut } from "./ways-out";

function NoteForm({ stored }: { stored: string }): ReactNode {
  const router = useRouter();
  const [saved, setSaved] = useState(stored);
  const [lastStored, setLastStored] = useState(stored);
  const [typed, setTyped] = useState<string>();
  const [error, setError] = useState<string>();
  // A save that redirects gives no reply, so only the server's next page tells of it.
  if (stored !== lastStored) {
    setLastStored(stored);
    setSaved(stored);
  }
  const note = typed ?? saved;
  const unsaved = note !== saved;

  // The hook knows nothing of a failed save, so the form itself keeps its text and says why.
  async function saveBy(action: typeof saveNote): Promise<Reply> {
    const reply = await attempt(action(note));
    setError(reply.error);
    // One whose redirect has asked resolves to "", and has saved too.
    if (!reply.error) setSaved(note);
    return reply;
  }

  useNavigationGuard({
    enabled: unsaved,
    async save() {
      const reply = await saveBy(saveNote);
      if (reply.error) throw new Error(reply.error);
    },
    discard() {
      setTyped(undefined);
      setError(undefined);
    },
  });

  return (
    <form action={async () => void (await saveBy(saveNoteAndRedirect))} className="grid gap-3">
      <Field label="Note">
        {(control) => (
          <textarea {...control} value={note} onChange={(event) => setTyped(event.target.value)} />
        )}
      </Field>
      <Controls>
        <Button variant="primary" onClick={() => saveBy(saveNote)}>
          Save
        </Button>
        <Button onClick={async () => (await saveBy(saveNote)).ok && router.push(away)}>
          Save, then push
        </Button>
        <Button type="submit">Save and redirect</Button>
        <SavedBadge unsaved={unsaved} />
      </Controls>
      {error && unsaved && (
        <p role="alert" className="text-destructive text-sm">
          {error}
        </p>
      )}
    </form>
  );
}

export function Demo({ stored }: { stored: string }): ReactNode {
  return (
    <>
      <NoteForm stored={stored} />
      <WaysOut />
      <Harmless />
    </>
  );
}
