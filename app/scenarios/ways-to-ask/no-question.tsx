"use client";

import type { ReactNode } from "react";
import { GuardedNote } from "../_shell/guarded-note";

function fail(): never {
  throw new Error("This confirm fails on purpose.");
}

/** A `confirm` need not ask. One that fails means Stay, and its error goes to the console. */
export function NoQuestion(): ReactNode {
  return (
    <>
      <GuardedNote label="A confirm that agrees" confirm={() => true} />
      <GuardedNote label="A confirm that throws" confirm={fail} />
      <GuardedNote label="A confirm that rejects" confirm={async () => fail()} />
    </>
  );
}
