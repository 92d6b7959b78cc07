import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { type ArticleFields, cleanFields, sameFields, toFields } from "@/lib/articles/fields";
import { mergeArticle, passagesOf } from "@/lib/articles/merge/article";
import type { Conflict } from "@/lib/articles/merge/saver";
import type { Editor } from "../editor/use-editor";
import { DiscardButton } from "./discard-button";
import { Passages } from "./passages";
import { WholeVersions } from "./whole-versions";

/** The form's text. It catches up on leaving a field, as merging would slow each keystroke. */
function useFormText(conflict: Conflict): ArticleFields {
  const { formProps, getValues } = useGuardedFormContext<ArticleFields>();
  const form = formProps.ref;
  const [text, setText] = useState(() => cleanFields(getValues()));

  // Also with each new conflict, as a save by key leaves no field.
  useEffect(() => {
    const element = form.current;
    function catchUp(): void {
      const latest = cleanFields(getValues());
      setText((shown) => (sameFields(shown, latest) ? shown : latest));
    }
    catchUp();
    element?.addEventListener("focusout", catchUp);
    return () => element?.removeEventListener("focusout", catchUp);
  }, [form, getValues, conflict]);
  return text;
}

/** The ways on from a save that met someone else's. The form above it stays editable. */
export function ConflictPanel(props: { conflict: Conflict; editor: Editor }): ReactNode {
  const { conflict, editor } = props;
  const { common, theirs } = conflict;
  const mine = useFormText(conflict);
  const passages = useMemo(() => {
    const merge = common && mergeArticle({ base: common, mine, theirs: toFields(theirs) });
    return merge && passagesOf(merge);
  }, [common, mine, theirs]);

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
        <Button onClick={() => editor.submitOver(undefined)}>Keep both</Button>
        <DiscardButton
          variant={passages ? "secondary" : "primary"}
          title="Keep your version?"
          message="It is saved in place of theirs. Whatever of theirs is not in your form is gone for good."
          confirmLabel="Discard their changes"
          onConfirm={() => editor.submitOver(theirs)}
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
        <WholeVersions mine={mine} theirs={toFields(theirs)} />
      </>
    );
  }
  return (
    <>
      <Passages
        passages={passages}
        errors={conflict.mergedErrors}
        initialPicks={editor.saving.progress().picks}
        onPicks={editor.saving.setPicks}
      />
      <hr />
      {choices(
        "Or merge nothing: keep one whole article and drop all the other’s changes, or keep two articles.",
      )}
    </>
  );
}
