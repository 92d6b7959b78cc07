import { type RefObject, useCallback, useLayoutEffect, useRef, useState } from "react";
import { type ArticleFields, sameFields } from "@/lib/articles/fields";
import { readForm } from "@/lib/drafts";

export interface Fields {
  initial: ArticleFields;
  form: RefObject<HTMLFormElement | null>;
  /** The form's `ref`. */
  attach: (element: HTMLFormElement | null) => void;
  /** False until React has taken over the server's HTML. */
  ready: boolean;
  dirty: boolean;
  read: () => ArticleFields;
  /** Like `dirty`, but true to this moment and not to the last render. */
  isDirty: () => boolean;
  /** The form's `onInput`. */
  check: () => void;
  markSaved: (fields: ArticleFields) => void;
}

/**
 * Tracks whether uncontrolled fields differ from what is saved. The text lives in the DOM alone:
 * a keystroke renders nothing, and what was typed before hydration is simply there.
 */
export function useFields(stored: ArticleFields): Fields {
  const [initial] = useState(stored);
  const [ready, setReady] = useState(false);
  const [dirty, setDirty] = useState(false);
  const saved = useRef(initial);
  const form = useRef<HTMLFormElement>(null);

  // Never emptied, as a hidden page's text is still read.
  const attach = useCallback((element: HTMLFormElement | null) => {
    form.current = element ?? form.current;
  }, []);
  const read = useCallback(
    () => (form.current ? (readForm(form.current) as ArticleFields) : saved.current),
    [],
  );
  const isDirty = useCallback(() => !sameFields(read(), saved.current), [read]);
  const check = useCallback(() => setDirty(isDirty()), [isDirty]);

  useLayoutEffect(() => {
    setReady(true);
    check();
  }, [check]);

  function markSaved(fields: ArticleFields): void {
    saved.current = fields;
    check();
  }

  return { initial, form, attach, ready, dirty, read, isDirty, check, markSaved };
}
