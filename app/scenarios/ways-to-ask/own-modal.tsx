"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { NoteField, useNote } from "../_shell/note";
import { useOwnQuestion } from "./use-own-question";

export function OwnModal(): ReactNode {
  const note = useNote();
  const question = useOwnQuestion({ enabled: note.unsaved, discard: note.discard });
  return (
    <>
      <NoteField note={note} label="Modal of your own" />
      {question && (
        <ConfirmDialog
          open
          title="Throw this away?"
          message={`“${note.text}” is not saved.`}
          cancelLabel="Keep writing"
          onCancel={question.stay}
        >
          <Button variant="danger" onClick={question.leave}>
            Throw away
          </Button>
        </ConfirmDialog>
      )}
    </>
  );
}
