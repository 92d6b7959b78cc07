"use client";

import type { ReactNode } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";

interface DeleteButtonProps {
  deleteNote: () => Promise<unknown>;
  showList: () => void;
}

export function DeleteButton({ deleteNote, showList }: DeleteButtonProps): ReactNode {
  const { discard } = useGuardedFormContext();
  async function onDelete(): Promise<void> {
    await deleteNote();
    discard();
    showList();
  }
  return (
    <button type="button" onClick={onDelete}>
      Delete
    </button>
  );
}
