"use client";

import type { ReactNode } from "react";
import { Prompt } from "@/components/prompt";
import { useNavigationGuard } from "@/lib/navigation";
import { NoteField, useNote } from "../_shell/note";

export function SharedDialog(): ReactNode {
  const note = useNote();
  useNavigationGuard({ enabled: note.unsaved, discard: note.discard });
  return <NoteField note={note} label="Shared dialog" />;
}

export function WindowConfirm(): ReactNode {
  const note = useNote();
  useNavigationGuard({
    enabled: note.unsaved,
    discard: note.discard,
    confirm: ({ to }) => window.confirm(`Leave for ${to?.pathname ?? "good"}?`),
  });
  return <NoteField note={note} label="window.confirm" />;
}

export function WithPrompt(): ReactNode {
  const note = useNote();
  return (
    <>
      <Prompt
        when={note.unsaved}
        discard={note.discard}
        message="This message comes from a Prompt element."
      />
      <NoteField note={note} label="Prompt element" />
    </>
  );
}

export function UnloadOnly(): ReactNode {
  const note = useNote();
  useNavigationGuard({ enabled: note.unsaved, when: ({ willUnload }) => willUnload });
  return <NoteField note={note} label="Unload prompt alone" />;
}
