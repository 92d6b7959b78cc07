import Link from "next/link";
import { Prompt } from "next-guarded-navigation";
import type { ReactNode } from "react";

export default function Page(): ReactNode {
  return (
    <main>
      <Link href="/extras/away" prefetch={false}>
        Away
      </Link>
      <Prompt />
    </main>
  );
}
