"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button, buttonStyle } from "@/components/ui/button";
import { confirmWith, skipGuards, withoutGuards } from "@/lib/navigation";
import { Controls, elsewhere } from "../_shell/controls";
import { GuardedNote } from "../_shell/guarded-note";

const askDifferently = confirmWith(() => window.confirm("Start over? Your note is discarded."));

export function Demo(): ReactNode {
  const router = useRouter();
  return (
    <>
      <GuardedNote />
      <Controls>
        <Link href={elsewhere} className={buttonStyle()}>
          Asks as usual
        </Link>
        <Link href={elsewhere} onClick={skipGuards} className={buttonStyle()}>
          Never asks
        </Link>
        <Link href={elsewhere} onClick={askDifferently} className={buttonStyle()}>
          Asks its own question
        </Link>
        <Button onClick={() => withoutGuards(() => router.push(elsewhere))}>
          Pushes without guards
        </Button>
      </Controls>
    </>
  );
}
