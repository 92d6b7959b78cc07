import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { DraftNotice } from "@/components/draft-notice";
import { Badge } from "@/components/ui/badge";
import { Button, buttonStyle } from "@/components/ui/button";
import { ArticleInputs } from "./article-inputs";
import { SaveProblem } from "./save-problem";
import { type Editor, type EditorProps, useEditor } from "./use-editor";

function SaveState({ editor: { fields, saver } }: { editor: Editor }): ReactNode {
  if (saver.saving) return <Badge>Saving…</Badge>;
  if (fields.dirty) return <Badge tone="warning">Unsaved changes</Badge>;
  return saver.result?.kind === "saved" && <Badge tone="success">Saved</Badge>;
}

export function ArticleForm(props: EditorProps): ReactNode {
  const editor = useEditor(props);
  const { fields, draft, saver, origin } = editor;
  const errors = saver.result?.kind === "invalid" ? saver.result.errors : undefined;

  useEffect(() => {
    if (errors) fields.form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [errors, fields.form]);

  return (
    // Not `action`: React would reset the fields after a save that failed.
    <form
      ref={fields.attach}
      aria-label="Article"
      autoComplete="off"
      onInput={fields.check}
      onSubmit={(event) => {
        event.preventDefault();
        editor.submit();
      }}
    >
      <ArticleInputs initial={fields.initial} errors={errors} />
      <div className="mt-6 flex items-center gap-2 border-t pt-5">
        <p role="status" className="grow">
          <SaveState editor={editor} />
        </p>
        <Link href={origin.href} onNavigate={origin.onNavigate} className={buttonStyle()}>
          Cancel
        </Link>
        {/* Before hydration, submitting would load the page again and drop the text. */}
        <Button
          type="submit"
          variant="primary"
          disabled={!fields.ready}
          aria-disabled={saver.saving}
        >
          Save
        </Button>
      </div>
      <SaveProblem editor={editor} />
      <DraftNotice draft={draft} />
    </form>
  );
}
