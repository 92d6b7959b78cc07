"use server";

import { redirect } from "next/navigation";
import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export async function saveOrderNote(data: FormData): Promise<Reply> {
  return store("order-note", { text: String(data.get("text")) });
}

export async function saveComment(data: FormData): Promise<Reply> {
  return store("comment", { text: String(data.get("text")) });
}

export async function signOut(): Promise<Reply> {
  redirect("/scenarios/elsewhere");
}
