"use server";

import { redirect } from "next/navigation";
import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export async function saveNote(text: string): Promise<Reply> {
  return store("ways-out", { text });
}

export async function saveNoteAndRedirect(text: string): Promise<Reply> {
  const reply = await saveNote(text);
  return reply.ok ? redirect("/scenarios/ways-out/away") : reply;
}
