"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { GuardedForm, useGuardedFormContext } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Button, buttonStyle } from "@/components/ui/button";
import { ConflictPanel } from "../conflict/conflict-panel";
import { ArticleInputs } from "./article-inputs";
import { SlowSave } from "./slow-save";
import { type Editor, type EditorProps, useEditor } from "./use-editor";
import { WayOn } from "./way-on";

/** A merge that came back with a draft, so that there is no failure for it to stand under. */
function RestoredMerge({ editor }: { editor: Editor }): ReactNode {
  if (useGuardedFormContext().failure) return null;
  return (
    <div className="mt-5 grid grid-cols-1 gap-4 rounded-xl border bg-card p-4 text-sm empty:hidden">
      <ConflictPanel editor={editor} />
    </div>
  );
}

export function ArticleEditor(props: EditorProps): ReactNode {
  const editor = useEditor(props);
  const { origin } = editor;
  return (
    <GuardedForm
      {...editor.formProps}
      aria-label="Article"
      autoComplete="off"
      failureDetails={({ result }) => (
        <WayOn>
          <ConflictPanel editor={editor} />
          {result?.kind === "deleted" && (
            <div className="flex flex-wrap items-center justify-between gap-3">
              <p>Your text is still in the form.</p>
              <Button variant="primary" onClick={() => editor.submit({ asNew: true })}>
                Keep it as a new article
              </Button>
            </div>
          )}
        </WayOn>
      )}
    >
      {(values, errors) => (
        <>
          <ArticleInputs initial={values} errors={errors} />
          <SaveBar discardLabel={false} needsScript>
            <SlowSave onRetry={editor.saving.retry} />
            <Link href={origin.href} onNavigate={origin.onNavigate} className={buttonStyle()}>
              Cancel
            </Link>
          </SaveBar>
          <RestoredMerge editor={editor} />
        </>
      )}
    </GuardedForm>
  );
}
