import { useCallback, useRef } from "react";
import type { GuardedFormProps } from "@/components/guarded-form";
import type { Article } from "@/lib/articles/article";
import { type ArticleFields, byField, fieldNames, toFields } from "@/lib/articles/fields";
import { type DraftData, readDraftData } from "@/lib/articles/merge/origins";
import { typedOnly } from "@/lib/articles/merge/picks";
import type { Outcome } from "@/lib/articles/merge/saver";
import type { DraftOffer } from "@/lib/drafts";
import type { FormHandle } from "@/lib/forms";
import { type ReturnTo, useNavigate, useReturnTo } from "@/lib/navigation";
import { hideNotice, showNotice } from "../../notice";
import type { Failure } from "../actions";
import { draftKey } from "./draft-key";
import { type Saving, useSave, type Way } from "./use-save";

export interface EditorProps {
  /** The id in the address. None for a new article. */
  id?: number;
  /** None for a new article, or a deleted one. */
  article?: Article;
  /** A deleted one, while it is kept. Saving it makes a new one. */
  deleted?: Article;
}

type Reply = (Outcome | Failure) & { ok?: true; error?: string };

export interface Editor {
  formProps: Omit<GuardedFormProps<ArticleFields, Reply>, "children">;
  saving: Saving;
  /** Where the writer came from: the article's page or the listing. */
  origin: ReturnTo;
  submit: (way: Way) => void;
  /** Gives up the text in the form for a stored version. */
  adopt: (theirs: ArticleFields) => void;
}

const reasons: Partial<Record<Reply["kind"], string>> = {
  conflict:
    "Someone else changed this article while you were editing. Stay here to merge the two versions.",
  deleted:
    "Someone deleted this article while you were editing. Stay here to keep your text as a new article.",
  invalidMerge: "The merged text needs a correction.",
};

/** Ties the form to its saves and its draft, and says where the writer goes afterwards. */
export function useEditor({ id, article, deleted }: EditorProps): Editor {
  const latest = useRef<FormHandle<ArticleFields>>(null);
  // Never emptied, as the form writes its last draft while it unmounts.
  const handle = useCallback((functions: FormHandle<ArticleFields> | null) => {
    latest.current = functions ?? latest.current;
  }, []);
  const form = useCallback(() => latest.current as FormHandle<ArticleFields>, []);
  const saving = useSave(form, id, article?.id);
  const { visit, setMerging } = saving;
  const way = useRef<Way>({});
  const navigate = useNavigate();
  const home = article ? `/articles/${article.id}` : "/articles";
  const origin = useReturnTo(({ pathname }) => [home, "/articles"].includes(pathname), home);

  async function action(): Promise<Reply> {
    hideNotice();
    const saved = saving.save(way.current);
    // It was for this save alone, and not for one that waits behind it.
    way.current = {};
    const result = await saved;
    if (result.kind === "saved") return { ...result, ok: true };
    if (result.kind !== "failed") return { ...result, error: reasons[result.kind] };
    return { ...result, error: `${result.reason} Your text is still here, so you can try again.` };
  }

  function draftData(edited: string[]): DraftData {
    const { madeId, merging, origins } = visit;
    const { base } = origins.read(form());
    // This page will not show an article that was made from it, so all of that is kept.
    const kept = fieldNames.filter((name) => madeId || name === "title" || edited.includes(name));
    return {
      base: {
        target: madeId ? { id: madeId } : undefined,
        fields: byField(kept, (name) => base[name]),
      },
      creationKey: saving.creationKey(),
      picks: merging.picks,
    };
  }

  function onRestore({ values, changes, version, data }: DraftOffer<ArticleFields>): void {
    const { base, creationKey, picks } = readDraftData(data);
    // The first release kept only the version that a draft began from.
    const began = base.fields ?? (version === article?.version ? toFields(article) : {});
    const restored = fieldNames.filter((name) => changes?.some((change) => change.name === name));
    visit.origins.restore(restored, values, began);
    visit.madeId = base.target?.id === id ? undefined : base.target?.id;
    visit.creationKey = creationKey;

    // The rest of an article that this page does not show.
    const edited = [
      ...restored,
      ...form()
        .getEdits()
        .map(({ name }) => name),
    ];
    const rest = fieldNames.filter(
      (name) => name in began && began[name] !== values[name] && !edited.includes(name),
    );
    if (rest.length > 0 && (visit.madeId || !(article ?? deleted))) {
      visit.origins.restore(rest, began, began);
      form().setValues(byField(rest, (name) => began[name]));
    }

    const canAsk = article && !visit.madeId && Object.keys(picks).length > 0;
    const theirs = visit.merging.theirs ?? (canAsk ? toFields(article) : undefined);
    setMerging({
      theirs,
      picks: { ...visit.merging.picks, ...(theirs ? picks : typedOnly(picks)) },
    });
  }

  return {
    saving,
    origin,
    formProps: {
      handle,
      action,
      defaultValues: toFields(article ?? deleted),
      draftKey: draftKey(id),
      version: article?.version,
      draftData,
      onRestore,
      countScripts: true,
      skipUnchanged: article !== undefined,
      resetOnLeave: true,
      onSaved({ result, done }) {
        if (result?.kind === "saved" && !form().isDirty()) {
          const text = result.merged ? "Saved. Someone else’s changes were merged in." : "Saved.";
          showNotice(text, { lasting: result.merged });
        }
        if (done && visit.madeId) navigate(`/articles/${visit.madeId}`, { replace: true });
        else if (done) origin.go();
      },
      onDiscard: () => setMerging({ picks: {} }),
      onFocus: () => visit.origins.follow(form()),
      onInput: () => visit.origins.follow(form()),
      onClickCapture({ target }) {
        if (target instanceof Element && target.closest("button")) visit.origins.remember(form());
      },
    },
    async submit(chosen) {
      if (form().isSaving()) return;
      way.current = chosen;
      await form().save();
      way.current = {};
    },
    adopt(theirs) {
      if (form().isSaving()) return;
      setMerging({ picks: {} });
      // First as an edit: the writer has agreed to lose the text, so `reset` need not offer it back.
      form().setValues(theirs);
      form().reset(theirs);
      visit.origins.follow(form());
    },
  };
}
