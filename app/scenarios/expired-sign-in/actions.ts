"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";

// The demo has no accounts. Everyone counts as signed in until this cookie says otherwise.
const cookie = { name: "demo-signed-out", path: "/scenarios/expired-sign-in" };

export async function expireSignIn(): Promise<void> {
  (await cookies()).set({ ...cookie, value: "1", maxAge: 3600 });
}

export async function signIn(): Promise<void> {
  (await cookies()).delete(cookie);
}

/** Checks the sign-in as any action would, and stores nothing. */
export async function saveReply(): Promise<void> {
  if ((await cookies()).has(cookie.name)) redirect("/scenarios/expired-sign-in/sign-in");
}
