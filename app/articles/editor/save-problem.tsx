import { type ReactNode, useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { Conflict } from "./conflict";
import type { Editor } from "./use-editor";
import { explain } from "./use-save";

/** Why the last save failed, and the ways on. A bad field has its message beside it instead. */
export function SaveProblem({ editor }: { editor: Editor }): ReactNode {
  const { result, saving } = editor.saver;
  const panel = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (result) panel.current?.scrollIntoView({ block: "nearest" });
  }, [result]);

  if (!result || result.kind === "saved" || result.kind === "invalid") return null;
  return (
    <div
      ref={panel}
      className="mt-5 grid scroll-my-4 grid-cols-1 gap-4 rounded-xl border border-danger/40 bg-surface p-4 text-sm"
    >
      {/* Emptied during a retry, so that the same failure is announced again. */}
      <p role="alert" className="font-medium text-danger">
        {saving ? "\u00a0" : explain(result)}
      </p>
      {result.kind === "conflict" && <Conflict editor={editor} theirs={result.theirs} />}
      {result.kind === "deleted" && (
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p>Your text is still in the form.</p>
          <Button variant="primary" onClick={() => editor.submitOver(undefined)}>
            Keep it as a new article
          </Button>
        </div>
      )}
    </div>
  );
}
