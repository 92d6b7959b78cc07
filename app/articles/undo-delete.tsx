import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { undoDelete } from "./actions";
import { requestFailure } from "./request-failure";

interface UndoDeleteProps {
  id: number;
  onUndone: () => void;
  onFailure: (message: string) => void;
}

/** The notice's button that brings a deleted article back. */
export function UndoDelete({ id, onUndone, onFailure }: UndoDeleteProps): ReactNode {
  const [isUndoing, setUndoing] = useState(false);

  async function undo(): Promise<void> {
    if (isUndoing) return;
    setUndoing(true);
    const result = await undoDelete(id).catch(requestFailure);
    setUndoing(false);
    if (result.kind === "failed") onFailure(`Not brought back. ${result.reason}`);
    else onUndone();
  }

  return (
    <Button className="pointer-events-auto" aria-disabled={isUndoing} onClick={undo}>
      {isUndoing ? "Undoing…" : "Undo"}
    </Button>
  );
}
