import { useRouter } from "next/navigation";
import { deleteAndRedirect, deleteNote, saveData, saveDataAndRedirect } from "@/actions";
import { GuardedForm, useGuardedFormContext } from "@/components/guarded-form";
import { clearDraft } from "@/lib/drafts";
import { type Props, Save } from "./parts";

export function PlainAction({ note }: Props) {
  return (
    <GuardedForm draftKey="note" action={saveDataAndRedirect}>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save />
    </GuardedForm>
  );
}

function DeleteByClick() {
  const router = useRouter();
  const { discard } = useGuardedFormContext();
  async function onClick() {
    await deleteNote();
    discard();
    clearDraft("note");
    router.push("/done");
  }
  return (
    <button type="button" onClick={onClick}>
      Delete by click
    </button>
  );
}

export function Autosave({ note }: Props) {
  return (
    <GuardedForm draftKey="note" action={saveData} autosave>
      <input aria-label="Title" name="title" defaultValue={note.title} />
      <Save />
      <button type="submit" formAction={deleteAndRedirect}>
        Delete by formAction
      </button>
      <DeleteByClick />
    </GuardedForm>
  );
}
