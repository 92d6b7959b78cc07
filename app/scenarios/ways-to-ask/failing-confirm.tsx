"use client";

import type { ReactNode } from "react";
import { GuardedNote } from "../_shell/guarded-note";

function fail(): never {
  throw new Error("This confirm fails on purpose.");
}

/** Both mean Stay, and the error goes to the console. */
export function FailingConfirm(): ReactNode {
  return (
    <>
      <GuardedNote label="A confirm that throws" confirm={fail} />
      <GuardedNote label="A confirm that rejects" confirm={async () => fail()} />
    </>
  );
}
