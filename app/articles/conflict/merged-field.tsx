import type { ReactNode } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import { digestOf } from "@/lib/articles/fields";
import type { Passage } from "@/lib/articles/merge/article";
import { placeOf, strandedTexts } from "@/lib/articles/merge/picks";
import type { Saving } from "../editor/use-save";

interface MergedFieldProps {
  passageKey: string;
  label: string;
  hint?: string;
  error: string | undefined;
  text: string;
  onType: (text: string) => void;
}

/** A passage's merged text. It is a field of the form, and so guarded and kept like the others. */
export function MergedField({ passageKey, text, onType, ...words }: MergedFieldProps): ReactNode {
  const { status } = useGuardedFormContext();
  return (
    <Field {...words}>
      {(control) => (
        <textarea
          {...control}
          className={`${control.className} field-sizing-content max-h-96 min-w-0`}
          name={`merged-${digestOf(passageKey)}`}
          dir="auto"
          rows={4}
          // A good save takes the field away.
          readOnly={status === "saving"}
          value={text}
          onChange={({ target }) => onType(target.value)}
        />
      )}
    </Field>
  );
}

/** What was typed for passages other than these, which have changed or gone with their article. */
export function StrandedFields(props: { saving: Saving; passages: Passage[] }): ReactNode {
  const { visit, setMerging } = props.saving;
  const { theirs, picks, errors } = visit.merging;
  const hint = theirs
    ? "That passage has changed since. A merge leaves this out, so copy what you want to keep."
    : "It is saved in place of your first version of that passage.";
  return strandedTexts(props.passages, picks).map(({ key, text }) => (
    <MergedField
      key={key}
      passageKey={key}
      label="You wrote this for a merged passage"
      hint={hint}
      error={errors?.[placeOf(key).field]}
      text={text}
      onType={(typed) => setMerging({ theirs, picks: { ...picks, [key]: { typed } } })}
    />
  ));
}
