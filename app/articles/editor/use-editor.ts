import { useRouter } from "next/navigation";
import { useLayoutEffect, useRef, useState } from "react";
import type { GuardedFormProps } from "@/components/guarded-form";
import type { Article } from "@/lib/articles/article";
import { type ArticleFields, checkLimits, fieldNames, toFields } from "@/lib/articles/fields";
import type { SaveTarget } from "@/lib/articles/schema";
import type { FormHandle } from "@/lib/forms";
import { type ReturnTo, useNavigate, useReturnTo } from "@/lib/navigation";
import { type SaveResult, saveArticle } from "../actions";
import { draftKey } from "./draft-key";

export interface EditorProps {
  /** The id in the address. None for a new article. */
  id?: number;
  /** None for a new article, or a deleted one. */
  article?: Article;
}

/** A stored article at one version. */
type Base = Pick<Article, "id" | "version">;
type Reply = SaveResult & { error?: string };

export interface Editor {
  formProps: Omit<GuardedFormProps<ArticleFields & Partial<Base>, Reply>, "children">;
  /** Where the writer came from: the article's page or the listing. */
  origin: ReturnTo;
  /** Saves over another version, or with none as a new article. */
  submitOver: (base: Base | undefined) => void;
  /** Gives up the text in the form for a stored version. */
  adopt: (theirs: Article) => void;
}

const reasons: Partial<Record<SaveResult["kind"], string>> = {
  conflict: "Someone else changed this article while you were editing.",
  deleted: "Someone deleted this article while you were editing.",
};

/** Which article and version a save is based on, and where the writer goes afterwards. */
export function useEditor({ id, article }: EditorProps): Editor {
  const form = useRef<FormHandle<ArticleFields>>(null);
  const target = useRef<SaveTarget>(article && { id: article.id, version: article.version });
  const [version, setVersion] = useState(article?.version);

  function rebase(base: Base | undefined): void {
    target.current = base && { id: base.id, version: base.version };
    setVersion(article && base?.version);
  }

  const navigate = useNavigate();
  const home = article ? `/articles/${article.id}` : "/articles";
  const origin = useReturnTo(({ pathname }) => [home, "/articles"].includes(pathname), home);

  // A save to another article must not refresh this page: if its own article is deleted, the 404
  // page would take the form's place. The refresh then waits until the page is left.
  const { refresh } = useRouter();
  const refreshDue = useRef(false);
  useLayoutEffect(
    () => () => {
      if (refreshDue.current) refresh();
      refreshDue.current = false;
    },
    [refresh],
  );

  async function action(data: FormData): Promise<Reply> {
    const fields = Object.fromEntries(
      fieldNames.map((name) => [name, data.get(name)]),
    ) as ArticleFields;
    const errors = checkLimits(fields);
    if (Object.keys(errors).length > 0) return { kind: "invalid", errors };

    // Every try sends the same key, also from a draft, so a lost reply cannot make a second article.
    target.current ??= { creationKey: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    const inPlace = id === undefined || ("id" in target.current && target.current.id === id);
    refreshDue.current ||= !inPlace;
    const result = await saveArticle(target.current, fields, inPlace);
    if (result.kind === "saved") rebase(result);
    if (result.kind !== "failed") return { ...result, error: reasons[result.kind] };
    return { ...result, error: `${result.reason} Your text is still here, so you can try again.` };
  }

  return {
    origin,
    formProps: {
      handle: form,
      action,
      defaultValues: { ...toFields(article), version: article?.version },
      draftKey: draftKey(id),
      version,
      draftData: () => target.current,
      countScripts: true,
      skipUnchanged: article !== undefined,
      resetOnLeave: true,
      onSaved({ done }) {
        if (!done || !target.current || !("id" in target.current)) return;
        if (target.current.id === id) origin.go();
        else navigate(`/articles/${target.current.id}`, { replace: true });
      },
      onRestore({ version, data }) {
        const { creationKey } = (data ?? {}) as { creationKey?: unknown };
        if (typeof creationKey === "string") target.current = { creationKey };
        // Saving an outdated draft is then a conflict, and does not overwrite unseen changes.
        else if (article && typeof version === "number") rebase({ id: article.id, version });
      },
      onRefresh: () => rebase(article),
    },
    submitOver(base) {
      if (form.current?.isSaving()) return;
      rebase(base);
      form.current?.save();
    },
    adopt(theirs) {
      if (form.current?.isSaving()) return;
      rebase(theirs);
      form.current?.reset(toFields(theirs));
    },
  };
}
