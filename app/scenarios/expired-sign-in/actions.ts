"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";
import { expiredCookie } from "./cookie";

export async function expireSignIn(): Promise<Reply> {
  (await cookies()).set(expiredCookie, "1", { maxAge: 3600 });
  return { ok: true };
}

export async function signIn(): Promise<Reply> {
  (await cookies()).delete(expiredCookie);
  return { ok: true };
}

/** Checks the sign-in, as any action should. */
export async function saveReply(data: FormData): Promise<Reply> {
  if ((await cookies()).has(expiredCookie)) redirect("/scenarios/expired-sign-in/sign-in");
  return store("reply", { reply: String(data.get("reply")) });
}
