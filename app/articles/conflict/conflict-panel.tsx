import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { type ArticleFields, sameFields } from "@/lib/articles/fields";
import { passagesOf } from "@/lib/articles/merge/article";
import { withTyped } from "@/lib/articles/merge/picks";
import { type Edits, mergeEdits } from "@/lib/articles/merge/saver";
import type { Editor } from "../editor/use-editor";
import { DiscardButton } from "./discard-button";
import { StrandedFields } from "./merged-field";
import { Passages } from "./passages";
import { WholeVersions } from "./whole-versions";

/** The form's edits. They catch up on leaving a field, as merging would slow each keystroke. */
function useEdits({ saving }: Editor): Edits {
  const form = useGuardedFormContext().formProps.ref;
  const [edits, setEdits] = useState(saving.edits);

  // Also with each new conflict or draft, as a save by key leaves no field.
  useEffect(() => {
    const element = form.current;
    function catchUp(): void {
      const latest = saving.edits();
      setEdits((shown) =>
        sameFields(shown.mine, latest.mine) && sameFields(shown.base, latest.base) ? shown : latest,
      );
    }
    catchUp();
    element?.addEventListener("focusout", catchUp);
    return () => element?.removeEventListener("focusout", catchUp);
  }, [form, saving]);
  return edits;
}

/** The ways on from a save that met someone else's. The form above it stays editable. */
export function ConflictPanel({ editor }: { editor: Editor }): ReactNode {
  const { theirs } = editor.saving.visit.merging;
  if (!theirs) return <StrandedFields saving={editor.saving} passages={[]} />;
  return <Choices editor={editor} theirs={theirs} />;
}

function Choices({ editor, theirs }: { editor: Editor; theirs: ArticleFields }): ReactNode {
  const { saving } = editor;
  const edits = useEdits(editor);
  const passages = useMemo(() => {
    const merge = mergeEdits(edits, theirs);
    return merge && passagesOf(merge);
  }, [edits, theirs]);

  const choices = (hint: string): ReactNode => (
    <div className="flex flex-wrap items-center gap-2">
      <p className="grow basis-64 text-muted-foreground">{hint}</p>
      <div className="grid w-full gap-2 sm:flex sm:w-auto">
        <DiscardButton
          title="Use their version?"
          message="All your changes are discarded, with their draft, also those that overlap nothing."
          confirmLabel="Discard my changes"
          onConfirm={() => editor.adopt(theirs)}
        >
          Use theirs
        </DiscardButton>
        <Button onClick={() => editor.submit({ asNew: true })}>Keep both</Button>
        <DiscardButton
          variant={passages ? "secondary" : "primary"}
          title="Keep your version?"
          message="It is saved in place of theirs. Whatever of theirs is not in your form is gone for good."
          confirmLabel="Discard their changes"
          onConfirm={() => editor.submit({ over: theirs })}
        >
          Keep mine
        </DiscardButton>
      </div>
    </div>
  );

  if (!passages) {
    return (
      <>
        {choices(
          "These two cannot be merged for you. To merge them, edit the form and then keep yours.",
        )}
        <StrandedFields saving={saving} passages={[]} />
        <WholeVersions mine={withTyped(edits.mine, saving.visit.merging.picks)} theirs={theirs} />
      </>
    );
  }
  return (
    <>
      <Passages passages={passages} editor={editor} />
      <hr />
      {choices(
        "Or merge nothing: keep one whole article and drop all the other’s changes, or keep two articles.",
      )}
    </>
  );
}
