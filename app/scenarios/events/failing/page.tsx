import { connection } from "next/server";

export const instant: boolean = false;

export default async function Page(): Promise<never> {
  await connection();
  throw new Error("This page fails on purpose.");
}
