import { useLayoutEffect, useRef, useState } from "react";
import type { Article } from "@/lib/articles/article";
import { type ArticleFields, toFields } from "@/lib/articles/fields";
import { type Draft, fillForm, useDraft } from "@/lib/drafts";
import { type ReturnTo, useNavigate, useNavigationGuard, useReturnTo } from "@/lib/navigation";
import { useWhileShown } from "../use-while-shown";
import { draftKey } from "./draft-key";
import { type Fields, useFields } from "./use-fields";
import { type Base, explain, type Saver, useSave } from "./use-save";

export interface EditorProps {
  /** The id in the address. None for a new article. */
  id?: number;
  /** None for a new article, or a deleted one. */
  article?: Article;
  startAfresh: () => void;
}

export interface Editor {
  fields: Fields;
  draft: Draft<ArticleFields>;
  saver: Saver;
  /** Where the writer came from: the article's page or the listing. */
  origin: ReturnTo;
  /** Saves and leaves the editor, unless more was typed in the meantime. */
  submit: () => Promise<void>;
  /** Like `submit`, but over another version, or with none as a new article. */
  submitOver: (base: Base | undefined) => void;
  /** Gives up the text in the form for a stored version. */
  adopt: (theirs: Article) => void;
}

/** Ties the form to its draft, its saves, the guard and the way back. */
export function useEditor({ id, article, startAfresh }: EditorProps): Editor {
  const fields = useFields(toFields(article));
  const [base, setBase] = useState<Base | undefined>(
    article && { id: article.id, version: article.version },
  );
  const fill = (values: ArticleFields): void => {
    if (fields.form.current) fillForm(fields.form.current, values);
  };

  const draft = useDraft<ArticleFields>(draftKey(id), {
    form: fields.form,
    dirty: fields.isDirty,
    version: article && base?.version,
    restore(values, { version }) {
      // Saving an outdated draft is then a conflict, and does not overwrite unseen changes.
      if (article && typeof version === "number") saver.rebase({ id: article.id, version });
      fill(values);
    },
  });
  const saver: Saver = useSave({
    id,
    fields,
    clearDraftAfter: draft.clearAfter,
    base,
    onRebase: setBase,
  });

  const triedToLeave = useRef(false);
  useNavigationGuard({
    enabled: fields.isDirty,
    when() {
      triedToLeave.current = true;
      return true;
    },
    async save() {
      // The first round may only join a save that began before the last keystrokes.
      while (fields.isDirty()) {
        const result = await saver.save();
        if (result.kind !== "saved") throw new Error(explain(result));
      }
    },
    discard() {
      draft.clear();
      startAfresh();
    },
  });

  const home = article ? `/articles/${article.id}` : "/articles";
  const origin = useReturnTo(({ pathname }) => [home, "/articles"].includes(pathname), home);
  const navigate = useNavigate();
  const finish = useWhileShown((savedId: number) =>
    savedId === id ? origin.go() : navigate(`/articles/${savedId}`, { replace: true }),
  );

  // A form with nothing unsaved comes back without its old messages, and with the latest text.
  const { isDirty } = fields;
  const { used } = saver;
  useLayoutEffect(
    () => () => void (used.current && !isDirty() && startAfresh()),
    [used, isDirty, startAfresh],
  );
  const behind =
    !saver.saving && article && article.id === base?.id && article.version > base.version;
  useLayoutEffect(() => {
    if (behind && !isDirty()) startAfresh();
  }, [behind, isDirty, startAfresh]);

  async function submit(): Promise<void> {
    if (base && !isDirty() && saver.result?.kind !== "deleted") return finish(base.id);
    await saveAndFinish();
  }

  async function saveAndFinish(): Promise<void> {
    if (saver.saving) return;
    triedToLeave.current = false;
    const result = await saver.save();
    // Someone who has set out for another page in the meantime must not be sent elsewhere.
    if (result.kind === "saved" && !isDirty() && !triedToLeave.current) finish(result.id);
  }

  return {
    fields,
    draft,
    saver,
    origin,
    submit,
    submitOver(next) {
      if (saver.saving) return;
      saver.rebase(next);
      saveAndFinish();
    },
    adopt(theirs) {
      if (saver.saving) return;
      saver.rebase(theirs);
      saver.forgetResult();
      fill(toFields(theirs));
      fields.markSaved(toFields(theirs));
      draft.clear();
      fields.form.current?.querySelector("input")?.focus();
    },
  };
}
