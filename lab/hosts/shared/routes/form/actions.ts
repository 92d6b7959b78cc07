"use server";

import { redirect } from "next/navigation";
import { prefix } from "@/prefix";

export async function saveAndRedirect() {
  redirect(`${prefix.locale}/away`);
}
