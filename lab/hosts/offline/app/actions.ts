"use server";

import { redirect } from "next/navigation";

export async function save(_: unknown, data: FormData) {
  if (data.get("text") === "To redirect") redirect("/away");
  return { ok: true, saved: `${data.get("text")}` };
}
