"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Button, buttonStyle } from "@/components/ui/button";
import { ConflictPanel } from "../conflict/conflict-panel";
import { ArticleInputs } from "./article-inputs";
import { SlowSave } from "./slow-save";
import { type EditorProps, useEditor } from "./use-editor";
import { WayOn } from "./way-on";

export function ArticleEditor(props: EditorProps): ReactNode {
  const editor = useEditor(props);
  const { origin } = editor;
  return (
    <GuardedForm
      {...editor.formProps}
      aria-label="Article"
      autoComplete="off"
      failureDetails={({ result }) => {
        if (result?.kind === "conflict") {
          return (
            <WayOn>
              <ConflictPanel editor={editor} conflict={result} />
            </WayOn>
          );
        }
        if (result?.kind !== "deleted") return null;
        return (
          <WayOn>
            <div className="flex flex-wrap items-center justify-between gap-3">
              <p>Your text is still in the form.</p>
              <Button variant="primary" onClick={() => editor.submitOver(undefined)}>
                Keep it as a new article
              </Button>
            </div>
          </WayOn>
        );
      }}
    >
      {(values, errors) => (
        <>
          <ArticleInputs initial={values} errors={errors} />
          <SaveBar discardLabel={false} needsScript>
            <SlowSave />
            <Link href={origin.href} onNavigate={origin.onNavigate} className={buttonStyle()}>
              Cancel
            </Link>
          </SaveBar>
        </>
      )}
    </GuardedForm>
  );
}
