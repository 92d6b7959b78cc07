import { setTimeout } from "node:timers/promises";
import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { Destination } from "../destination";

export const metadata: Metadata = { title: "Slow" };

// No loading state, so the form stays on screen while this page is on its way.
export const instant = false;

export default async function Page(): Promise<ReactNode> {
  await connection();
  await setTimeout(1500);
  return <Destination title="Slow" />;
}
