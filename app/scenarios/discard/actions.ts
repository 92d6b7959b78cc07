"use server";

import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export async function saveCode(code: string): Promise<Reply> {
  if (!/^\d{4}$/.test(code)) return { ok: false, error: "A door code is four digits." };
  return store("door", { code });
}
