"use client";

import { type ReactNode, useContext, useDeferredValue, useLayoutEffect } from "react";
import type { Draft } from "@/lib/drafts";
import { dock, dockStyle } from "./dock";
import { Answer, lineStyle, Offer, type PartProps, warningsOf, withAge } from "./draft-offer";
import { type DraftNoticeMessages, fileNames, fillIn, useWords } from "./draft-words";
import { FormContext } from "./form-context";

export type { DraftNoticeMessages } from "./draft-words";

export interface DraftNoticeProps<Values> {
  /** Without it, the notice is that of the `<GuardedForm>` around it, and stands here in place of its top. */
  draft?: Draft<Values>;
  messages?: DraftNoticeMessages;
}

const linkStyle =
  "min-h-6 cursor-pointer rounded-sm underline underline-offset-2 hover:text-foreground";
const warningStyle = `${lineStyle} wrap-anywhere py-2 text-warning`;

/** Discard on the bar disables or replaces its own button, which leaves the focus nowhere. */
function takeLostFocus(button: HTMLButtonElement | null): void {
  if (document.activeElement?.matches("body, :disabled")) button?.focus({ preventScroll: true });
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

function Undo({ draft: { undo, undoes }, words }: PartProps): ReactNode {
  if (!undo || !undoes) return null;
  return (
    <div className={`${lineStyle} flex grow items-center justify-between gap-2 pr-1`}>
      <p className="py-1 text-muted-foreground">{words[undoes.action]}</p>
      <Answer ref={takeLostFocus} run={undo}>
        {words.undo}
      </Answer>
    </div>
  );
}

function Questions({ draft, words }: PartProps): ReactNode {
  // A screen reader tells of a live region's text only if the region was there before it.
  const isMounted = useDeferredValue(true, false);
  const style = "col-span-full grid w-full grid-cols-1 gap-2 pb-3";
  if (!isMounted) return <div aria-live="polite" className={style} />;
  const texts = Object.values(draft.unplaced ?? {}).flat();
  return (
    <div ref={makeRoom} aria-live="polite" className={style}>
      {draft.unplaced && (
        <section
          aria-label={words.unplaced}
          className={`${lineStyle} flex flex-wrap items-center gap-1 border-ring pb-3`}
        >
          <p className="grow basis-36 text-warning">{words.unplaced}</p>
          <Answer run={draft.dropUnplaced}>{words.dropUnplaced}</Answer>
          <textarea
            readOnly
            form=""
            aria-label={words.label}
            value={texts.join("\n\n")}
            rows={3}
            className="w-full rounded-lg border p-2"
          />
        </section>
      )}
      {!draft.undoes?.ofForm && <Undo draft={draft} words={words} />}
      {warningsOf(draft.missing ?? {}, words)}
      <Offer draft={draft} words={words} />
    </div>
  );
}

/** What waits for an answer, and Undo for the last one. It is in the form's flow, so that it covers no field. */
export function Offers(props: PartProps): ReactNode {
  const { offer, unplaced, missing, undoes } = props.draft;
  return (offer || unplaced || missing || undoes?.ofForm === false) && <Questions {...props} />;
}

export const hasNotes = ({ problem, unkept, undoes }: Draft<unknown>): boolean =>
  Boolean(problem ?? unkept ?? undoes?.ofForm);

/** Undo for the form's Discard, and the news that drafts are off. They stay in view, alone or in the save bar. */
export function Notes({ draft, words, isInBar }: PartProps & { isInBar?: boolean }): ReactNode {
  const { problem, unkept, undoes } = draft;
  const place = isInBar ? "basis-full" : `${dockStyle} col-span-full py-4`;
  // While it is empty, it takes no row in a form that is a grid or a flexbox.
  if (!hasNotes(draft)) return <div aria-live="polite" className="absolute" />;
  return (
    <div
      ref={isInBar ? undefined : dock}
      aria-live="polite"
      className={`grid grid-cols-1 gap-2 ${place}`}
    >
      {problem && <p className={warningStyle}>{words[problem]}</p>}
      {unkept && <p className={warningStyle}>{fillIn(words.unkept, fileNames(unkept, words))}</p>}
      {undoes?.ofForm && <Undo draft={draft} words={words} />}
    </div>
  );
}

/** The line that offers a quiet copy. It needs no answer. */
export function Recover({ draft: { setAside }, words }: PartProps): ReactNode {
  if (!setAside) return null;
  const style =
    "col-span-full flex w-full flex-wrap items-center gap-x-2 pt-2 text-muted-foreground text-sm";
  return (
    <section ref={makeRoom} aria-label={words.setAsideLabel} className={style}>
      <span>{withAge(words.setAside, setAside.savedAt, words)}</span>
      {(["recover", "dismiss"] as const).map((answer) => (
        <Answer key={answer} run={setAside[answer]} className={linkStyle}>
          {words[answer]}
        </Answer>
      ))}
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
