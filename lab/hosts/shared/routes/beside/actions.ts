"use server";

import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { prefix } from "@/prefix";

export async function save(text: string) {
  return `Saved ${text}`;
}

export async function saveAndRevalidate(text: string) {
  revalidatePath("/", "layout");
  return `Saved ${text}`;
}

export async function redirectTo(path: string) {
  revalidatePath("/", "layout");
  redirect(prefix.locale + path);
}
