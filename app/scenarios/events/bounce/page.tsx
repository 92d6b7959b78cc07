import { redirect } from "next/navigation";
import { connection } from "next/server";

export const instant: boolean = false;

export default async function Page(): Promise<never> {
  await connection();
  redirect("/scenarios/events");
}
