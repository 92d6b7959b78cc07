"use server";

import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { prefix } from "@/prefix";

/** The note's last word says how the save ends. */
export async function saveNote(data: FormData) {
  const text = String(data.get("text"));
  if (text.endsWith("refuse")) return { errors: { text: "Name in use" } };
  if (text.endsWith("throw")) throw new Error("Failed on purpose");
  if (text.endsWith("expire")) redirect(`${prefix.locale}/login`);
  if (text.endsWith("redirect")) redirect(`${prefix.locale}/away?stars=${data.get("stars")}`);
  if (text.endsWith("revalidate")) revalidatePath("/", "layout");
}
