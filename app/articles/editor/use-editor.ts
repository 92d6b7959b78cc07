import { useCallback, useRef } from "react";
import type { GuardedFormProps } from "@/components/guarded-form";
import type { Article } from "@/lib/articles/article";
import { type ArticleFields, fieldNames, toFields } from "@/lib/articles/fields";
import { afterRestore, toDraftData } from "@/lib/articles/merge/progress";
import { baseOf, type Outcome } from "@/lib/articles/merge/saver";
import type { FormHandle } from "@/lib/forms";
import { type ReturnTo, useNavigate, useReturnTo } from "@/lib/navigation";
import { hideNotice, showNotice } from "../../notice";
import type { Refusal } from "../actions";
import { draftKey } from "./draft-key";
import { type Saving, useSave } from "./use-save";

export interface EditorProps {
  /** The id in the address. None for a new article. */
  id?: number;
  /** None for a new article, or a deleted one. */
  article?: Article;
}

type Reply = (Outcome | Refusal) & { ok?: true; error?: string };

export interface Editor {
  formProps: Omit<GuardedFormProps<ArticleFields & { version?: number }, Reply>, "children">;
  saving: Saving;
  /** Where the writer came from: the article's page or the listing. */
  origin: ReturnTo;
  /** Saves over another version, or with none as a new article. */
  submitOver: (theirs: Article | undefined) => void;
  /** Gives up the text in the form for a stored version. */
  adopt: (theirs: Article) => void;
}

const reasons: Partial<Record<Reply["kind"], string>> = {
  conflict:
    "Someone else changed this article while you were editing. Stay here to merge the two versions.",
  deleted:
    "Someone deleted this article while you were editing. Stay here to keep your text as a new article.",
};

/** Ties the form to its saves and its draft, and says where the writer goes afterwards. */
export function useEditor({ id, article }: EditorProps): Editor {
  const form = useRef<FormHandle<ArticleFields>>(null);
  // Never emptied, as the form writes its last draft while it unmounts.
  const handle = useCallback((functions: FormHandle<ArticleFields> | null) => {
    form.current = functions ?? form.current;
  }, []);
  const page = { id, article };
  const saving = useSave(page);
  const shown = (): ArticleFields => form.current?.getValues() ?? toFields(article);
  const navigate = useNavigate();
  const home = article ? `/articles/${article.id}` : "/articles";
  const origin = useReturnTo(({ pathname }) => [home, "/articles"].includes(pathname), home);

  async function action(data: FormData): Promise<Reply> {
    hideNotice();
    const fields = Object.fromEntries(fieldNames.map((name) => [name, data.get(name)]));
    const result = await saving.save(fields as ArticleFields);
    if (result.kind === "saved") return { ...result, ok: true };
    if (result.kind !== "failed") return { ...result, error: reasons[result.kind] };
    return { ...result, error: `${result.reason} Your text is still here, so you can try again.` };
  }

  return {
    saving,
    origin,
    formProps: {
      handle,
      action,
      defaultValues: { ...toFields(article), version: article?.version },
      draftKey: draftKey(id),
      version: saving.version,
      draftData: () => toDraftData(saving.progress(), shown(), page),
      countScripts: true,
      skipUnchanged: article !== undefined,
      resetOnLeave: true,
      onSaved({ result, done }) {
        if (result?.kind === "saved" && !form.current?.isDirty()) {
          const text = result.merged ? "Saved. Someone else’s changes were merged in." : "Saved.";
          showNotice(text, { lasting: result.merged });
        }
        const target = saving.progress().base?.target;
        if (!done || !target || !("id" in target)) return;
        if (target.id === id) origin.go();
        else navigate(`/articles/${target.id}`, { replace: true });
      },
      onRestore(offer) {
        const { progress, missing } = afterRestore(saving.progress(), offer, offer.values, page);
        saving.resume(progress);
        if (Object.keys(missing).length > 0)
          form.current?.setValues({ ...offer.values, ...missing });
      },
      onFocus: () => saving.catchUp(shown()),
      onRefresh: () => saving.rebase(article && baseOf(article)),
    },
    submitOver(theirs) {
      if (form.current?.isSaving()) return;
      saving.rebase(theirs && baseOf(theirs));
      form.current?.save();
    },
    adopt(theirs) {
      if (form.current?.isSaving()) return;
      saving.rebase(baseOf(theirs));
      // First as an edit, so that `reset` has nothing to offer an Undo for. That would bring the old
      // text back on the new base, and the next save would drop their changes unasked.
      form.current?.setValues(toFields(theirs));
      form.current?.reset(toFields(theirs));
    },
  };
}
