"use client";

import type { ReactNode } from "react";
import { type GuardOptions, useNavigationGuard } from "@/lib/navigation";
import { NoteField, useNote } from "./note";

/** A form that is guarded while it is unsaved. */
export function GuardedNote({
  label,
  ...options
}: { label?: string } & Partial<GuardOptions>): ReactNode {
  const note = useNote();
  useNavigationGuard({ enabled: note.unsaved, discard: note.discard, ...options });
  return <NoteField note={note} label={label} />;
}
