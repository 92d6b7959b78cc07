"use server";

import { askedToFail, type Reply } from "../_shell/reply";
import { store } from "../_shell/store";
import { loadRecords, type Records } from "./records";

export async function save(name: keyof Records, values: object, fails: boolean): Promise<Reply> {
  if (name !== "profile" && name !== "delivery") return { ok: false, error: "No such record." };
  return fails ? askedToFail : store(`set-up-once/${name}`, values);
}

/** Stands in for another device, which changes both records. */
export async function editElsewhere(): Promise<Reply> {
  const { profile, delivery } = await loadRecords();
  const text = `Changed on another device at ${new Date().toISOString().slice(11, 19)} UTC.`;
  const reply = await save("profile", { ...profile, bio: text }, false);
  return reply.ok ? save("delivery", { ...delivery, directions: text }, false) : reply;
}
