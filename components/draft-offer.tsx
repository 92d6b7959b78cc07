"use client";

import { type MouseEvent, type ReactNode, useId, useState } from "react";
import { type Draft, type DraftOffer, draftAgeIn } from "@/lib/drafts";
import { DraftChanges } from "./draft-changes";
import { fileNames, fillIn, type Words } from "./draft-words";

export interface PartProps {
  draft: Draft<unknown>;
  words: Words;
}

export const lineStyle = "rounded-lg border bg-card px-3 py-1 text-sm";
const smallButtonStyle =
  "min-h-7 pointer-coarse:min-h-11 shrink-0 cursor-pointer rounded-md px-2.5 font-medium";
export const plainButtonStyle = `${smallButtonStyle} hover:bg-accent`;
const mainButtonStyle = `${smallButtonStyle} bg-primary text-primary-foreground hover:bg-primary/85`;

/** The pressed button goes away with its offer, so the focus moves on to the first field. */
export function thenFocusForm(action: () => void): (event: MouseEvent<HTMLButtonElement>) => void {
  return ({ currentTarget: { form } }) => {
    action();
    form?.querySelector<HTMLElement>("input:not([type=hidden]), textarea, select")?.focus();
  };
}

export function withAge(sentence: string, savedAt: Date, words: Words): string {
  return fillIn(sentence, draftAgeIn(words.locale, savedAt) ?? words.justNow);
}

/** The user may be far down a long form. One that is out of sight itself is left there. */
function bringIntoView(offer: HTMLElement | null): void {
  const form = offer?.closest("form")?.getBoundingClientRect();
  if (form && form.top < 0 && form.bottom > 0) offer?.scrollIntoView({ block: "nearest" });
}

interface LineProps {
  offer: DraftOffer<unknown>;
  label: string;
  words: Words;
  restore: () => void;
}

export function Warnings({
  about,
  words,
}: {
  about: Partial<DraftOffer<unknown>>;
  words: Words;
}): ReactNode {
  const { outdated, incomplete, files, secrets } = about;
  const warnings = [
    outdated && words.outdated,
    incomplete && words.incomplete,
    files && fillIn(words.files, fileNames(files, words)),
    secrets && fillIn(words.secrets, secrets.join(", ")),
  ].filter(Boolean);
  if (warnings.length === 0) return null;
  return <p className="wrap-anywhere text-warning text-xs">{warnings.join(" ")}</p>;
}

function Line({ offer, label, words, restore }: LineProps): ReactNode {
  return (
    <section
      aria-label={label}
      className="flex min-w-0 grow flex-wrap items-end justify-end gap-x-1"
    >
      <div className="grow basis-36 py-1">
        <p>{withAge(words.offer, offer.savedAt, words)}</p>
        <Warnings about={offer} words={words} />
      </div>
      <div className="flex gap-1">
        <button type="button" className={plainButtonStyle} onClick={thenFocusForm(offer.dismiss)}>
          {words.discard}
        </button>
        <button type="button" className={mainButtonStyle} onClick={thenFocusForm(restore)}>
          {words.restore}
        </button>
      </div>
    </section>
  );
}

/** The first draft, in one line. Its changes and the other drafts open over the page, and move nothing. */
export function Offer({ draft, words }: PartProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const id = useId();
  const [first, ...others] = draft.offers;
  if (!first) return null;
  const { changes } = first;
  const name = fillIn(words.showChanges, changes.length);

  return (
    <div
      ref={bringIntoView}
      className={`${lineStyle} flex scroll-my-20 items-center gap-1 border-ring pr-1`}
    >
      <Line offer={first} label={words.label} words={words} restore={draft.restore} />
      {changes.length + others.length > 0 && (
        <button
          type="button"
          popoverTarget={id}
          aria-label={name}
          title={name}
          className={`${plainButtonStyle} flex items-center gap-1 self-end text-muted-foreground`}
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
        style={{
          positionArea: "block-end span-all",
          positionTryFallbacks: "flip-block",
          justifySelf: "anchor-center",
        }}
        className="m-2 max-h-[45dvh] w-[min(36rem,100%-1rem)] overflow-y-auto overscroll-contain rounded-xl border bg-card p-4 text-foreground shadow-lg"
      >
        {isOpen && <DraftChanges changes={changes} words={words} />}
        {isOpen &&
          others.map((offer) => (
            <div key={offer.id} className="mt-4 grid grid-cols-1 gap-2 border-t pt-3">
              <Line offer={offer} label={words.otherLabel} words={words} restore={offer.restore} />
              <DraftChanges changes={offer.changes} words={words} />
            </div>
          ))}
      </section>
    </div>
  );
}
