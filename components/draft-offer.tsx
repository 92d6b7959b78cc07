"use client";

import { type ComponentProps, type MouseEvent, type ReactNode, useId, useState } from "react";
import { type Draft, type DraftOffer, draftAgeIn } from "@/lib/drafts";
import { DraftChanges } from "./draft-changes";
import { fileNames, fillIn, type Words } from "./draft-words";

export type PartProps = { draft: Draft<unknown>; words: Words };

export const lineStyle = "rounded-lg border bg-card px-3 py-1 text-sm";
const buttonStyle =
  "min-h-7 pointer-coarse:min-h-11 shrink-0 cursor-pointer rounded-md px-2.5 font-medium";
const plainStyle = `${buttonStyle} hover:bg-accent`;
const mainStyle = `${buttonStyle} bg-primary text-primary-foreground hover:bg-primary/85`;
const listStyle = {
  positionArea: "block-end span-all",
  positionTryFallbacks: "flip-block",
  justifySelf: "anchor-center",
};

/** A button that goes away with its offer, so the focus moves on to the first field. */
export function Answer({
  run,
  ...props
}: ComponentProps<"button"> & { run: () => void }): ReactNode {
  function onClick({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void {
    run();
    form?.querySelector<HTMLElement>("input:not([type=hidden]), textarea, select")?.focus();
  }
  return <button type="button" className={plainStyle} onClick={onClick} {...props} />;
}

export const withAge = (sentence: string, savedAt: Date, words: Words): string =>
  fillIn(sentence, draftAgeIn(words.locale, savedAt) ?? words.justNow);

/** The user may be far down a long form. One that is out of sight itself is left there. */
function bringIntoView(offer: HTMLElement | null): void {
  const form = offer?.closest("form")?.getBoundingClientRect();
  if (form && form.top < 0 && form.bottom > 0) offer?.scrollIntoView({ block: "nearest" });
}

export function warningsOf(offer: Partial<DraftOffer<unknown>>, words: Words): ReactNode {
  const warnings = [
    offer.outdated && words.outdated,
    offer.incomplete && words.incomplete,
    offer.files && fillIn(words.files, fileNames(offer.files, words)),
    offer.secrets && fillIn(words.secrets, offer.secrets.join(", ")),
  ].filter(Boolean);
  return warnings[0] && <p className="wrap-anywhere text-warning text-xs">{warnings.join(" ")}</p>;
}

/** The first draft, in one line. Its changes and the other drafts open over the page, and move nothing. */
export function Offer({ draft, words }: PartProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const id = useId();
  const [first, ...others] = draft.offers;
  if (!first) return null;
  const { changes } = first;
  const name = fillIn(words.showChanges, changes.length);

  const lineOf = (offer: DraftOffer<unknown>, label: string, restore: () => void) => (
    <section
      aria-label={label}
      className="flex min-w-0 grow flex-wrap items-end justify-end gap-x-1"
    >
      <div className="grow basis-36 py-1">
        <p>{withAge(words.offer, offer.savedAt, words)}</p>
        {warningsOf(offer, words)}
      </div>
      <div className="flex gap-1">
        <Answer run={offer.dismiss}>{words.discard}</Answer>
        <Answer run={restore} className={mainStyle}>
          {words.restore}
        </Answer>
      </div>
    </section>
  );

  return (
    <div
      ref={bringIntoView}
      className={`${lineStyle} flex scroll-my-20 items-center gap-1 border-ring pr-1`}
    >
      {lineOf(first, words.label, draft.restore)}
      {changes.length + others.length > 0 && (
        <button
          type="button"
          popoverTarget={id}
          aria-label={name}
          title={name}
          className={`${plainStyle} flex items-center gap-1 self-end text-muted-foreground`}
        >
          <span>{others.length > 0 && fillIn(words.more, others.length)}</span>
          <svg aria-hidden="true" viewBox="0 0 16 16" width="14" height="14" fill="none">
            <path d="m4 6 4 4 4-4" stroke="currentColor" strokeWidth="2" />
          </svg>
        </button>
      )}
      <section
        key={first.id}
        id={id}
        popover="auto"
        aria-label={words.changes}
        // Inside a live region, a screen reader would read out every text as the list opens.
        aria-live="off"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        onToggle={({ newState }) => setOpen(newState === "open")}
        style={listStyle}
        className="m-2 max-h-[45dvh] w-[min(36rem,100%-1rem)] overflow-y-auto overscroll-contain rounded-xl border bg-card p-4 text-foreground shadow-lg"
      >
        {isOpen && <DraftChanges changes={changes} words={words} />}
        {(isOpen ? others : []).map((offer) => (
          <div key={offer.id} className="mt-4 grid grid-cols-1 gap-2 border-t pt-3">
            {lineOf(offer, words.otherLabel, offer.restore)}
            <DraftChanges changes={offer.changes} words={words} />
          </div>
        ))}
      </section>
    </div>
  );
}
