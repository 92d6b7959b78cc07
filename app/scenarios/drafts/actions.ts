"use server";

import { askedToFail, type Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export type FieldName = "message" | "network" | "headline";

export async function saveText(name: FieldName, text: string, fails: boolean): Promise<Reply> {
  return fails ? askedToFail : store(`drafts:${name}`, { text });
}
