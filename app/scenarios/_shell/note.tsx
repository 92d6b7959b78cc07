"use client";

import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";

export interface Note {
  text: string;
  unsaved: boolean;
  setText: (text: string) => void;
  save: () => void;
  discard: () => void;
}

/** The smallest form there is: one text, saved in memory. */
export function useNote(): Note {
  const [saved, setSaved] = useState("");
  const [text, setText] = useState(saved);
  return {
    text,
    unsaved: text !== saved,
    setText,
    save: () => setSaved(text),
    discard: () => setText(saved),
  };
}

export function NoteField({ note, label = "Note" }: { note: Note; label?: string }): ReactNode {
  return (
    <Field label={label}>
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
