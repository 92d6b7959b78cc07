"use server";

import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export async function saveNote(data: FormData): Promise<Reply> {
  return store("modal-note", { text: String(data.get("text")) });
}
