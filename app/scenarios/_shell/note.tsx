"use client";

import { type ReactNode, useCallback, useLayoutEffect, useRef, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { demoOf } from "./demo-of";

export interface Note {
  text: string;
  unsaved: boolean;
  /** Why the last save failed. */
  error?: string;
  setText: (text: string) => void;
  save: () => void;
  discard: () => void;
  /** Says where the note is stored, and reads what was saved there. */
  open: (key: string) => void;
}

/** The smallest form there is: one text. It is saved in the browser, so that no request is made. */
export function useNote(): Note {
  const key = useRef("");
  const [saved, setSaved] = useState("");
  const [edit, setEdit] = useState<{ text: string; error?: string }>();
  const text = edit?.text ?? saved;

  const open = useCallback((storedAs: string) => {
    key.current = storedAs;
    try {
      setSaved(localStorage.getItem(storedAs) ?? "");
    } catch {
      // Storage is blocked, so nothing was saved.
    }
  }, []);

  function save(): void {
    try {
      localStorage.setItem(key.current, text);
      setSaved(text);
      setEdit(undefined);
    } catch {
      setEdit({ text, error: "Not saved. This browser’s storage is blocked or full." });
    }
  }

  return {
    text,
    unsaved: text !== saved,
    error: edit?.error,
    setText: (text) => setEdit({ text }),
    save,
    discard: () => setEdit(undefined),
    open,
  };
}

interface NoteFieldProps {
  note: Note;
  label?: string;
  hint?: string;
}

export function NoteField({ note, label = "Note", hint }: NoteFieldProps): ReactNode {
  const { open } = note;
  useLayoutEffect(() => open(`demo-note:${demoOf(location.pathname)}:${label}`), [open, label]);
  return (
    <Field label={label} hint={hint} error={note.error}>
      {(control) => (
        <div className="flex items-center gap-2">
          <input
            {...control}
            autoComplete="off"
            value={note.text}
            onChange={(event) => note.setText(event.target.value)}
          />
          <Button aria-label={`Save ${label}`} onClick={note.save}>
            Save
          </Button>
          <SavedBadge unsaved={note.unsaved} />
        </div>
      )}
    </Field>
  );
}

export function SavedBadge({ unsaved }: { unsaved: boolean }): ReactNode {
  return (
    <Badge tone={unsaved ? "warning" : "neutral"} className="w-18 shrink-0 justify-center">
      {unsaved ? "Unsaved" : "Saved"}
    </Badge>
  );
}
