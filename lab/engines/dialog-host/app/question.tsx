"use client";

import { useSearchParams } from "next/navigation";
import { LeaveDialog } from "@/components/leave-dialog";
import { AlertDialog } from "@/components/ui/alert-dialog";

/** Drawn by Radix with `?dialog=Radix`. */
export function Question() {
  const dialog = useSearchParams().get("dialog") === "Radix" ? AlertDialog : undefined;
  return (
    <LeaveDialog
      dialog={dialog}
      title="Seite verlassen?"
      stayLabel="Bleiben"
      leaveLabel="Verlassen"
    />
  );
}
