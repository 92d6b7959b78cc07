"use client";

import { type ReactNode, useContext, useDeferredValue, useLayoutEffect } from "react";
import type { Draft } from "@/lib/drafts";
import { dock } from "./dock";
import {
  lineStyle,
  Offer,
  type PartProps,
  plainButtonStyle,
  thenFocusForm,
  Warnings,
  withAge,
} from "./draft-offer";
import { type DraftNoticeMessages, fileNames, fillIn, useWords } from "./draft-words";
import { FormContext } from "./form-context";

export type { DraftNoticeMessages } from "./draft-words";

export interface DraftNoticeProps<Values> {
  /** Without it, the notice is that of the `<GuardedForm>` around it, and stands here in place of its top. */
  draft?: Draft<Values>;
  messages?: Partial<DraftNoticeMessages>;
}

const linkStyle =
  "min-h-6 cursor-pointer rounded-sm underline underline-offset-2 hover:text-foreground";

/** Discard on the bar disables or replaces its own button, which leaves the focus nowhere. */
function takeLostFocus(button: HTMLButtonElement | null): void {
  const focused = document.activeElement;
  if (focused === document.body || focused?.matches(":disabled"))
    button?.focus({ preventScroll: true });
}

function Unplaced({ draft, words }: PartProps): ReactNode {
  if (!draft.unplaced) return null;
  return (
    <section
      aria-label={words.unplaced}
      className={`${lineStyle} flex flex-wrap items-center gap-1 border-ring pb-3`}
    >
      <p className="grow basis-36 text-warning">{words.unplaced}</p>
      <button
        type="button"
        className={plainButtonStyle}
        onClick={thenFocusForm(draft.dropUnplaced)}
      >
        {words.dropUnplaced}
      </button>
      <textarea
        readOnly
        form=""
        aria-label={words.label}
        value={Object.values(draft.unplaced).flat().join("\n\n")}
        rows={3}
        className="w-full rounded-lg border p-2"
      />
    </section>
  );
}

function Undo({ draft: { undo, undoes }, words }: PartProps): ReactNode {
  if (!undo || !undoes) return null;
  return (
    <div className={`${lineStyle} flex grow items-center justify-between gap-2 pr-1`}>
      <p className="py-1 text-muted-foreground">{words[undoes.action]}</p>
      <button
        type="button"
        ref={takeLostFocus}
        className={plainButtonStyle}
        onClick={thenFocusForm(undo)}
      >
        {words.undo}
      </button>
    </div>
  );
}

/** The app's layout did not expect one more row. In a flex row it would crush the fields. */
function makeRoom(notice: HTMLElement | null): (() => void) | undefined {
  const parent = notice?.parentElement;
  if (!parent) return undefined;
  const { style } = parent;
  const { flexWrap, overflowY } = style;
  if (getComputedStyle(parent).flexDirection === "row") style.flexWrap = "wrap";
  // With a fixed height, the buttons would be pushed out of reach.
  if (parent.scrollHeight > parent.clientHeight + 1) style.overflowY = "auto";
  return () => void Object.assign(style, { flexWrap, overflowY });
}

/** A screen reader tells of a live region's text only if the region was there before it. */
function Announced({ children }: { children: ReactNode }): ReactNode {
  const isMounted = useDeferredValue(true, false);
  return (
    <div
      ref={isMounted ? makeRoom : undefined}
      aria-live="polite"
      className="col-span-full grid w-full grid-cols-1 gap-2 pb-3"
    >
      {isMounted && children}
    </div>
  );
}

/** What waits for an answer, and Undo for the last one. It is in the form's flow, so that it covers no field. */
export function Offers({ draft, words }: PartProps): ReactNode {
  const hasUndo = draft.undo && !draft.undoes?.ofForm;
  if (!draft.offer && !draft.unplaced && !draft.missing && !hasUndo) return null;
  return (
    <Announced>
      <Unplaced draft={draft} words={words} />
      {hasUndo && <Undo draft={draft} words={words} />}
      {draft.missing && <Warnings about={draft.missing} words={words} />}
      <Offer draft={draft} words={words} />
    </Announced>
  );
}

export const hasNotes = ({ problem, unkept, undo, undoes }: Draft<unknown>): boolean =>
  Boolean(problem ?? unkept ?? (undo && undoes?.ofForm));

/** Undo for the form's Discard, and the news that drafts are off. They stay in view, alone or in the save bar. */
export function Notes({ draft, words, isInBar }: PartProps & { isInBar?: boolean }): ReactNode {
  const isShown = hasNotes(draft);
  const placeStyle = isInBar ? "basis-full" : "sticky bottom-0 col-span-full py-4";
  return (
    // While it is empty, it takes no row in a form that is a grid or a flexbox.
    <div
      ref={isShown && !isInBar ? dock : undefined}
      aria-live="polite"
      className={isShown ? `grid grid-cols-1 gap-2 ${placeStyle}` : "absolute"}
    >
      {draft.problem && <p className={`${lineStyle} py-2 text-warning`}>{words[draft.problem]}</p>}
      {draft.unkept && (
        <p className={`${lineStyle} wrap-anywhere py-2 text-warning`}>
          {fillIn(words.unkept, fileNames(draft.unkept, words))}
        </p>
      )}
      {draft.undoes?.ofForm && <Undo draft={draft} words={words} />}
    </div>
  );
}

/** The line that offers a quiet copy. It needs no answer. */
export function Recover({ draft: { setAside }, words }: PartProps): ReactNode {
  if (!setAside) return null;
  return (
    <section
      ref={makeRoom}
      aria-label={words.setAsideLabel}
      className="col-span-full flex w-full flex-wrap items-center gap-x-2 pt-2 text-muted-foreground text-sm"
    >
      <span>{withAge(words.setAside, setAside.savedAt, words)}</span>
      <button type="button" className={linkStyle} onClick={thenFocusForm(setAside.recover)}>
        {words.recover}
      </button>
      <button type="button" className={linkStyle} onClick={thenFocusForm(setAside.dismiss)}>
        {words.dismiss}
      </button>
    </section>
  );
}

/** Offers a waiting draft, a quiet copy and Undo, and says when drafts are off. Put it in its form. */
export function DraftNotice<Values>({ draft: own, messages }: DraftNoticeProps<Values>): ReactNode {
  const form = useContext(FormContext);
  const claim = own ? undefined : form?.claim;
  const words = useWords({ ...(claim && form?.words), ...messages });
  useLayoutEffect(() => claim?.("notice"), [claim]);
  const draft = own ?? form?.draft;
  if (!draft) throw new Error("<DraftNotice> needs a `draft`, or a <GuardedForm> around it.");
  return (
    <>
      <Offers draft={draft} words={words} />
      <Recover draft={draft} words={words} />
      {own && <Notes draft={draft} words={words} />}
    </>
  );
}
