"use server";

import { redirect } from "next/navigation";

export async function redirectToReady(): Promise<void> {
  redirect("/scenarios/events/ready");
}

export async function redirectToFirst(): Promise<void> {
  redirect("/scenarios/events");
}
