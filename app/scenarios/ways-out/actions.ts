"use server";

import { redirect } from "next/navigation";

// The demo keeps nothing; app/articles has actions that write to a database.

export async function saveNote(note: string): Promise<string> {
  return note;
}

export async function saveNoteAndRedirect(): Promise<void> {
  redirect("/scenarios/ways-out/away");
}
